// Raises the lower bound on pushes by clearing the board from both ends. See clearing.h.
#pragma once

#include <memory>

#include "core/puzzles/sokoban/solver/context.h"
#include "core/puzzles/sokoban/solver/proving/detours.h"

namespace puzzlescope::sokoban::solver {

/// The search for the cheapest clearing in one direction, on whichever type of set holds the board.
class ClearingProof {
public:
    static bool can_run_on(const Problem& problem);
    static std::unique_ptr<ClearingProof> make(const Problem& problem, const Detours& detours, Meter& meter);
    virtual ~ClearingProof() = default;

    /// Searches until the meter reads `until`, or the bound has risen.
    virtual void run(Work until) = 0;
    /// On the detours of any plan.
    [[nodiscard]] virtual Cost bound() const = 0;
    [[nodiscard]] virtual bool is_finished() const = 0;
    /// The steps whose detours the bound rests on. It would hold if every other step were free.
    [[nodiscard]] virtual Route counted_steps() const = 0;
};

/// Pushing shows what it costs to get the boxes out of the start, and pulling what it costs to pack them. The two add
/// up if no step is counted by both. So the second of them gets only the detours that the first has not counted, and
/// each has a turn at being the first.
class DetourProof {
public:
    static bool can_run(const Context& context);

    DetourProof(const Context& context, Meter& meter);

    /// Works until the meter reads `until`, and tells the monitor what it proves.
    void run(Work until);
    [[nodiscard]] bool is_finished() const { return !proof_; }

private:
    void start_stage();
    void end_stage();

    const Context* context_;
    Meter* meter_;
    Detours detours_;
    std::size_t stage_ = 0;
    Work stage_work_ = 0;
    Cost counted_ = 0;  ///< By the first of a round, while the second runs.
    Route counted_steps_;
    std::unique_ptr<ClearingProof> proof_;
};

}  // namespace puzzlescope::sokoban::solver
