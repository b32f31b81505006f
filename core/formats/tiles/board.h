// Telling where a tile board starts and ends among lines of numbers, and what shape it has.
#pragma once

#include "core/formats/tiles/numbers.h"

namespace puzzlescope::formats {

/// As written, and so perhaps broken.
struct TileBoard {
    std::size_t width = 0;  ///< 0 where a line of tiles is not a square and nothing gives its shape.
    std::vector<int> tiles;
    std::vector<std::size_t> row_lines;
    bool is_sized_line = false;  ///< One line of tiles, below a line with its rows and columns.
};

/// Takes a board, with the size line above it if it has one. If none starts here, takes at least one line.
std::optional<TileBoard> take_tile_board(Lines& lines);

}  // namespace puzzlescope::formats
