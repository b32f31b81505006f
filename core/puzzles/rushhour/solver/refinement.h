// An optimal Rush Hour search that looks only at the vehicles that have been seen to matter.
#pragma once

#include "core/puzzles/rushhour/domain.h"
#include "core/puzzles/rushhour/heuristics/blockers.h"
#include "core/search/strategies.h"

namespace puzzlescope::rushhour {

/// Counterexample-guided refinement (Clarke, Grumberg, Jha, Lu and Veith, 2000). Taking vehicles off the board makes no
/// plan dearer, so the optimum with only some of them is a lower bound. If that plan runs into none of the others, it
/// is optimal for the whole board. If it does, they are put back and the search starts again.
class Refinement {
public:
    Refinement(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor);

    bool take_turn();

private:
    void begin_round();
    /// Puts back the vehicles that a plan for the kept ones runs into. If there is none, offers the plan.
    void judge(Plan plan, Cost cost);

    const Rules& rules_;
    model::Position from_;
    model::Metric metric_;
    search::Monitor& monitor_;
    std::vector<std::size_t> kept_;

    std::optional<Rules> relaxed_;
    std::optional<search::Monitor> part_;
    std::optional<search::BestFirstSearch<Domain, Blockers>> search_;
};

}  // namespace puzzlescope::rushhour
