// Telling where a tile board starts and ends among lines of numbers, and what shape it has.
#pragma once

#include "core/formats/tiles/numbers.h"

namespace puzzlescope::formats {

/// As written, and so perhaps broken.
struct TileBoard {
    std::size_t width = 0;  ///< 0 where a line of tiles is not a square and nothing gives its shape.
    std::vector<int> tiles;
    std::vector<std::size_t> row_lines;
    bool is_sized_line = false;            ///< One line of tiles, below a line with its rows and columns.
    bool has_numbered_blank = false;       ///< It was written with the last number, such as 16, for the blank.
    std::vector<std::size_t> row_sizes{};  ///< Only where they differ.
};

/// Takes a board, with the size line above it if it has one. Numbers that are little like tiles are taken too, if there
/// are enough of them, so that a damaged board keeps its place. If none starts here, takes nothing.
std::optional<TileBoard> take_tile_board(Lines& lines);

/// How many different numbers the board has that could be its tiles.
std::size_t count_different_tiles(const TileBoard& board);

}  // namespace puzzlescope::formats
