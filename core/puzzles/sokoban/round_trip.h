// The search for a plan with at least one push, for levels that start with every box stored.
#pragma once

#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::sokoban {

/// Reports to the monitor, as Puzzle::solve does.
void solve_round_trip(const Puzzle& puzzle, const model::Position& from, model::Metric metric,
                      search::Monitor& monitor);

}  // namespace puzzlescope::sokoban
