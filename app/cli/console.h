// Writing to the standard streams. Results go to standard output; everything else goes to standard error.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

#include "core/model/text/json.h"

namespace puzzlescope::cli {

/// Writes the bytes as they are, and flushes. Throws if standard output cannot take them.
void write(std::FILE* stream, std::string_view bytes);

/// A result and a line end. Terminal escapes, which a level's text could bring, are dropped.
void print(std::string_view text);
/// One line of --json output.
void print_json(const model::JsonObject& object);
/// Like print(), for a warning or an error.
void tell(std::string_view text);

/// A puzzle's picture, with line ends, and in colour if the stream is a terminal and NO_COLOR is not set.
std::string painted(const std::vector<std::string>& picture, std::FILE* stream);

/// With spaces after it, to this width.
std::string padded(std::string_view text, std::size_t width);

}  // namespace puzzlescope::cli
