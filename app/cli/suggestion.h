// "Did you mean ...?" for a mistyped command, option or value.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace puzzlescope::cli {

/// "; did you mean NAME?" for the nearest of the names, or nothing if none is near.
std::string suggestion(std::string_view typed, const std::vector<std::string>& names);

}  // namespace puzzlescope::cli
