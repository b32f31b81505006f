// What each part of the Sokoban solver buys: the same levels with that part switched off.
#pragma once

#include "tests/bench/solving.h"

namespace puzzlescope::bench {

/// Registers sokoban/find, sokoban/prove and sokoban/shorten, each with all parts and without one. Skips other puzzles.
void add_sokoban_parts(const Puzzles& puzzles);

}  // namespace puzzlescope::bench
