// A Rush Hour grid as it is written: its rows, the size that may be given above them, and the marks around them.
#pragma once

#include "core/formats/text/lines.h"
#include "core/model/geometry.h"

namespace puzzlescope::formats {

struct DrawnRow {
    /// A line that is no row has no cells.
    explicit DrawnRow(Passage line);

    /// The exit's K, above or below the board.
    [[nodiscard]] bool is_lone_exit() const;
    /// The cells without a K at either end, if the goal car P is among them.
    [[nodiscard]] std::string_view without_exit() const;

    Passage passage;
    std::string cells;
    std::size_t indent = 0;          ///< Of its first cell.
    std::size_t pitch = 1;           ///< 2 where there is a space between cells.
    bool is_framed = false;          ///< It has a '|' at its left.
    bool is_closed = false;          ///< And at its right.
    std::optional<Direction> arrow;  ///< A '>' at its right, or a '<' at its left.
};

struct Drawing {
    Passage passage;
    /// From the lines above: the rows, the columns, and perhaps how many vehicles there are besides the goal car.
    std::vector<int> figures;
    std::vector<DrawnRow> rows;
    std::optional<Passage> interruption;  ///< A line of text in the middle of it.
};

/// Takes a grid, if one starts at the next line. If none does, it takes nothing; but it does take a long run of rows
/// that is no grid, which would otherwise be gone through again from each of its lines.
std::optional<Drawing> take_drawing(Lines& lines);

}  // namespace puzzlescope::formats
