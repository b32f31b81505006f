// Finds a packing plan by unpacking: from the solved board, boxes are moved back out, and each vanishes when it gets to
// where boxes come from. When none can, one is parked. The plan is those steps in reverse.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/finding/exits.h"
#include "core/puzzles/sokoban/solver/finding/packing_plan.h"

namespace puzzlescope::sokoban::solver {

/// `unpacking` has the tests for the opposite direction to the search that will follow the plan. If the work runs out,
/// the boxes that are left make up the plan's unordered stage. A seed other than 0 varies the order.
PackingPlan plan_packing(Deadlocks& unpacking, Supply supply, std::uint64_t seed, Work most_work, Meter& meter);

}  // namespace puzzlescope::sokoban::solver
