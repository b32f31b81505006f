// Most files of tile boards state no goal, and their communities differ on it. This is where one is chosen.
#pragma once

#include <variant>

#include "core/model/level.h"

namespace puzzlescope::formats {

enum class NamedGoal : std::uint8_t {
    blank_first,
    blank_last,
    snail,         ///< Clockwise from the top left, winding in to the blank.
    second_board,  ///< The file's boards are pairs of a start and a goal.
};

/// Any arrangement.
struct ListedGoal {
    std::vector<int> tiles;
    std::size_t width = 0;  ///< 0 where it takes the board's shape.

    bool operator==(const ListedGoal&) const = default;
};

using TileGoal = std::variant<NamedGoal, ListedGoal>;

/// Reads "blank-first", "blank-last", "snail", "second-board", or tiles with commas or spaces between them, and perhaps
/// slashes between their rows.
std::optional<TileGoal> parse_tile_goal(std::string_view text);

/// What a file shows of the goal that it does not state.
struct GoalClues {
    NamedGoal usual = NamedGoal::blank_first;
    std::size_t boards = 1;           ///< How many in the file have no goal.
    std::vector<int> second_board{};  ///< Where the boards are taken in pairs.
};

/// Gives a tile board that states no goal the chosen one, or else the usual one, and records that with the other goals
/// that it may mean. Leaves any other level alone. Throws BadLevel if the goal does not fit the board.
void settle_tile_goal(model::Level& level, const std::optional<TileGoal>& chosen, const GoalClues& clues = {});

}  // namespace puzzlescope::formats
