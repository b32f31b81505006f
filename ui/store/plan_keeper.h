// Saves a search's plans as it finds them. Solve, a batch, Hint and Compare all keep their plans through this.
#pragma once

#include "core/model/solve.h"
#include "ui/store/progress_store.h"

namespace puzzlescope::ui {

/// Give it to a request as its `on_plan`. A plan is then on its way to the disk before anyone can see it, so whoever
/// stops, restarts or drops the search has nothing to remember. Copies share their state, and are safe from any thread.
class PlanKeeper {
public:
    enum class Purpose : std::uint8_t {
        asked_for,   ///< The plans make the level solved, with help.
        incidental,  ///< See formats::SavedSolution.
    };

    /// For the plans that go on after `played`, all counted in one metric. An incidental plan is kept only if it
    /// beats the level's own solutions, whose scores are `in_file`.
    PlanKeeper(const ProgressStore& store, model::PuzzlePtr puzzle, Plan played, Purpose purpose,
               std::vector<model::Score> in_file = {});

    /// Keeps the plan if it is the cheapest so far. It takes the place of the one before.
    void operator()(const Plan& plan, Cost cost) const;
    /// If the search has proved the level's optimum, keeps that.
    void keep_proof(const model::SolveResult& result) const;
    [[nodiscard]] bool has_kept_a_plan() const;

private:
    struct State;

    std::shared_ptr<State> state_;
};

}  // namespace puzzlescope::ui
