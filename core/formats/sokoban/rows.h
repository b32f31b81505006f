// Telling the rows of a drawn board from the text around them, and spelling them out.
#pragma once

#include "core/formats/board_rows.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

enum class LineKind : std::uint8_t {
    blank,
    text,
    floor,  ///< A row only if it has rows above and below it: "---" is also how people underline.
    row,
};

/// A line without the '>' marks of a quoted mail.
std::string_view unquoted(std::string_view line);

/// For a line that is already unquoted.
LineKind kind_of_line(std::string_view line);

/// Adds a line's rows, with counts, groups and tabs expanded. Throws Fault past a limit, before memory is spent.
void add_rows(BoardRows& board, std::string_view line, std::size_t number);

/// The rows of a board, without the indentation that they share.
BoardRows rows_of(Passage board);

}  // namespace puzzlescope::formats
