// A plan for any solvable tile board, as a person makes one: line by line, tile by tile.
#pragma once

#include "core/puzzles/tiles/board.h"

namespace puzzlescope::tiles {

/// Keeps the `width` most promising boards after each tile, out of a few tries on each. With a width of 1 this takes
/// about a millisecond on the largest board.
Plan construct(const Board& board, std::size_t width, std::uint32_t seed, search::Monitor& monitor);

}  // namespace puzzlescope::tiles
