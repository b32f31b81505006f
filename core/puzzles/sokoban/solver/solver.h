// Sokoban's `auto`: a plan by several kinds of search in turns, shorter ones by vicinity search, and a proof by A* over
// pushes or by counting detours. docs/solvers.md explains the method.
#pragma once

#include "core/puzzles/sokoban/rules.h"
#include "core/puzzles/sokoban/solver/techniques.h"

namespace puzzlescope::sokoban::solver {

/// Reports to the monitor, which may hold a plan already. Returns false for a board that has too many boxes for its
/// searches, or none that can move. It may have found a plan even so.
bool solve(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor,
           const Techniques& techniques = {});

}  // namespace puzzlescope::sokoban::solver
