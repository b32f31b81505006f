// Putting any UTF-8 text, such as a level's title, into a document so that it stays text.
#pragma once

#include <string>
#include <string_view>

namespace puzzlescope::model {

/// Quoted, with an apostrophe before what a spreadsheet would take for a formula.
std::string csv_text(std::string_view text);
/// Quoted, and read back unchanged.
std::string json_text(std::string_view text);
/// On one line, fit for a table's cell, with nothing left that could be markup or HTML.
std::string markdown_text(std::string_view text);

}  // namespace puzzlescope::model
