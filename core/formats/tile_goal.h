// Most files of tile boards state no goal, and their communities differ on it. This is where one is chosen.
#pragma once

#include <variant>

#include "core/model/level.h"

namespace puzzlescope::formats {

enum class Blank : std::uint8_t { first, last };

/// The tiles in order, with the blank before or after them, or any arrangement.
using TileGoal = std::variant<Blank, std::vector<int>>;

/// Reads "blank-first", "blank-last", or tiles with commas or spaces between them.
std::optional<TileGoal> parse_tile_goal(std::string_view text);

/// Gives the chosen goal to a tile board that states none; with none chosen, adds a warning that says which goal is
/// assumed. Leaves any other level alone. Throws BadLevel if the goal does not fit the board.
void settle_tile_goal(model::Level& level, std::size_t line, const std::optional<TileGoal>& chosen);

/// Whether this is the warning that says which goal is assumed.
bool is_goal_note(const model::Remark& warning);

/// The same level with the blank last, if it states no goal, cannot reach the assumed one, and can reach that one.
std::optional<model::Level> with_blank_last_goal(const model::Level& level);

}  // namespace puzzlescope::formats
