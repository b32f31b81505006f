// The list of puzzles. Menus, help texts and `list` are made from it.
#pragma once

#include <span>

#include "core/model/kind.h"

namespace puzzlescope::catalog {

std::span<const model::Kind* const> kinds();

/// Null if there is none of that name.
const model::Kind* find_kind(std::string_view name);

}  // namespace puzzlescope::catalog
