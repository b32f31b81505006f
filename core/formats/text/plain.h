// Making text from a file safe to show: nothing in it can drive a terminal or reorder the text around it.
#pragma once

#include <string>
#include <string_view>

namespace puzzlescope::formats {

/// How long the escape sequence is that the text starts with.
std::size_t escape_length(std::string_view text);

/// UTF-8 without escape sequences, control characters but '\n', and bidirectional overrides. A tab becomes a space.
std::string plain_text(std::string_view text);

/// The same with no space at the ends of its lines, or around the whole.
std::string plain_comment(std::string_view text);

/// The same on one line, with no space around it.
std::string plain_line(std::string_view text);

}  // namespace puzzlescope::formats
