// Working out a hint: from a search, or where that finds nothing, from a solution that is known. For a worker.
#pragma once

#include <stop_token>

#include "ui/store/known_solutions.h"
#include "ui/store/plan_keeper.h"

namespace puzzlescope::ui {

struct HintRequest {
    model::PuzzlePtr puzzle;
    Plan history;
    model::Position position;  ///< After the history.
    bool needs_push = false;
    /// The plan that the last hints came from. Hints from different plans could go in circles, unless all are optimal.
    PlanPtr followed;
    KnownSolutions known;
    PlanKeeper keeper;  ///< For the plans from the position, other than those that follow a known one.
};

struct Advice {
    PlanPtr plan{};  ///< From the level's start, by way of the history. Null if none was found.
    bool is_from_known = false;
    bool is_lost = false;                   ///< Proved.
    std::optional<std::size_t> way_back{};  ///< Without a plan: the last step of the history that a known one passes.
};

Advice advise(const HintRequest& now, double seconds, const std::stop_token& stop);
/// For a player who has only walked away from the plan that is followed: the same plan, by a new walk. It never
/// searches, and is null if there is no such walk.
PlanPtr walk_back_to_plan(const HintRequest& now, const std::stop_token& stop);

}  // namespace puzzlescope::ui
