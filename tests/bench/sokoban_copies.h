// Where the Sokoban solver has its own form of a shared piece, both forms on the same positions.
#pragma once

#include "tests/bench/solving.h"

namespace puzzlescope::bench {

void add_sokoban_copies(const Puzzles& puzzles);

}  // namespace puzzlescope::bench
