// Seeded Sokoban levels with enough boxes and walls for corrals, frozen boxes and parking, and positions within them.
#pragma once

#include <random>

#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::test {

using Warehouse = std::shared_ptr<const sokoban::Puzzle>;

/// Solvable, as its boxes were pulled off their storage. Some have spare storage, and some restrictions that overlap.
Warehouse warehouse(int side, int boxes, unsigned seed);

/// The positions after each push of a random walk.
std::vector<model::Position> wander(const sokoban::Puzzle& puzzle, int steps, unsigned seed);

}  // namespace puzzlescope::test
