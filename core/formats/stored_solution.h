// Solutions that come with a level.
#pragma once

#include "core/model/level.h"

namespace puzzlescope::formats {

/// Why a plan's text is not a solution of the level. If it is one, it is added to the level's.
std::optional<std::string> try_solution(model::Level& level, std::string_view name, std::string_view plan_text);

/// Keeps a plan, written in the puzzle's notation, if it solves the level. Otherwise adds a warning that says why not.
void store_solution(model::Level& level, std::string_view name, std::string_view plan_text, std::size_t line);

}  // namespace puzzlescope::formats
