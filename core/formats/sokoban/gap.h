// Which board the text between two boards belongs to, and which line of it is a title.
#pragma once

#include <functional>

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// The text between two boards, shared out.
struct Gap {
    Passage after_board;
    Passage before_board;         ///< Notes on the next board, without its title line.
    std::string_view title_line;  ///< Of the next board.
};

/// Whether these moves solve the board above a gap.
using SolutionTest = std::function<bool(std::string_view moves)>;

/// The gap runs from the line after one board to the start of the next. At the top of the file there is no test.
Gap share_out(Passage gap, const SolutionTest& solves_above);

/// The "Title:" among the lines directly above the board that the gap ends at.
std::string_view title_key_above(Passage gap);

/// A `;` line directly below a board, which is where some collections put the title.
std::string_view title_below(Passage after_board);

}  // namespace puzzlescope::formats
