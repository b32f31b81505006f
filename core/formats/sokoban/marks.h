// What marks a line of a collection's text as a key, a comment or a solution.
#pragma once

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// A "Key: value" line. Any other has no key.
struct Property {
    explicit Property(std::string_view line);

    [[nodiscard]] bool is(std::string_view name) const { return equal_in_any_case(key, name); }
    /// "Level 1: the start" has a colon too, and is a title.
    [[nodiscard]] bool is_known() const;
    /// Stricter, for a line that stands where a title would: "Set 2: Corners" and "Time: the end" are titles there.
    [[nodiscard]] bool is_never_title() const;

    std::string_view key;
    std::string_view value;
};

/// Not for players: a .sok file's "::" lines, and the log line above each of Toronto's pictures.
bool is_hidden(std::string_view line);
bool is_moves(std::string_view line);
bool names_solution(std::string_view line);
/// A solution's heading, or a saved game's.
bool names_moves(std::string_view line);
bool ends_comment(std::string_view line);

/// Whether the text has a collection's own keys, and so is no program, whatever code its comments quote.
bool has_collection_keys(std::string_view text);

/// If the line, just taken, opens a "Comment:" that a "Comment-End:" closes, moves past that and returns what is
/// between them.
std::optional<std::string_view> take_comment_block(std::string_view line, Lines& lines);

}  // namespace puzzlescope::formats
