// Solutions that come with a level.
#pragma once

#include "core/model/level.h"

namespace puzzlescope::formats {

/// Keeps a plan, written in the puzzle's notation, if it solves the level. Otherwise adds a warning that says why not.
void store_solution(model::Level& level, std::string_view name, std::string_view plan_text, std::size_t line);

}  // namespace puzzlescope::formats
