// Seeded Sokoban levels with enough boxes and walls for corrals, frozen boxes and parking, and positions within them.
#pragma once

#include <random>

#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::test {

using Warehouse = std::shared_ptr<const sokoban::Puzzle>;

/// Solvable, as its boxes were pulled off their storage. Some have spare storage, and some restrictions that overlap.
Warehouse warehouse(int side, int boxes, unsigned seed);

/// Two to five boxes in a small room. They start stored, and are then pulled about, so most such levels can be solved.
/// Bit 0 of the seed gives colours that overlap, bit 1 spare storage, and bit 2 a player who must end on storage.
Warehouse small_warehouse(unsigned seed);

/// The same level with one more storage cell, on which or on another the player must end.
Warehouse finishing_on_storage(const model::Puzzle& puzzle, unsigned seed);

/// The level in the bottom right corner of a floor of this size, whose other corner is the end of a bent corridor.
Warehouse in_corner_of(const sokoban::Puzzle& puzzle, Cell size);

/// The positions after each push of a random walk.
std::vector<model::Position> wander(const sokoban::Puzzle& puzzle, int steps, unsigned seed);

}  // namespace puzzlescope::test
