// A plan as the steps of a search space. A user's heuristic may work from its parent's value, so it has to be taken
// along a plan as a search would take it.
#pragma once

#include <span>

#include "core/model/puzzle.h"

namespace puzzlescope::model {

using StepVisitor = std::function<void(const Position& position, const Arrival& arrival)>;

/// Visits `from` and then the end of each step, as the space has them, each with its parent, its step and its g.
/// Throws what the monitor does.
void follow_plan(const Puzzle& puzzle, Metric metric, SearchSpace& space, Position from, std::span<const Action> plan,
                 search::Monitor& monitor, const StepVisitor& visit);

}  // namespace puzzlescope::model
