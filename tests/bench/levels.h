// Seeded random levels for the benchmarks, the same on every machine.
#pragma once

#include "tests/bench/solving.h"

namespace puzzlescope::bench {

/// Each is this many random moves from the goal, none of which undoes the one before.
Puzzles scrambled_tiles(int side, int moves, unsigned count);
/// Cars and trucks dropped wherever they fit.
Puzzles traffic(int side, bool wrap, std::size_t vehicles, unsigned count);
/// A square room, a tenth of it wall, with the balls off its rim.
Puzzles snow_fields(int side, unsigned count);

}  // namespace puzzlescope::bench
