// A square Rush Hour board on one line, alone or among figures, as in Michael Fogleman's database.
#pragma once

#include "core/formats/choices.h"

namespace puzzlescope::formats {

struct BoardLine {
    std::string_view before;  ///< Figures, or a label.
    std::string_view cells;
    std::string_view after;  ///< Without any comment.

    /// What is before the board, if it is not figures.
    [[nodiscard]] std::string_view title() const;
};

/// The board on a line, even one with a slip in it. This runs millions of times, so it allocates nothing.
std::optional<BoardLine> board_on(std::string_view line);

/// Throws Fault or BadLevel.
void build_board_line(model::Level& level, std::string_view line, const Choices& choices);

}  // namespace puzzlescope::formats
