// Small random boards, of the kinds that the courses' public tests lack. A seed gives the same ones everywhere.
#pragma once

#include "core/own/check/part.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::check {

/// Wrapping and mostly oblong, with several goal cars, every goal direction, and vehicles across the edge.
Boards rush_hour_boards(std::uint64_t seed, std::size_t count);

struct WarehouseStyle {
    int least_side = 3;  ///< Of the floor.
    int most_side = 6;
    int most_boxes = 3;
    int most_robots = 0;  ///< 0 for Sokoban, with its one player.
    bool has_outer_wall = false;
    bool has_restrictions = false;
    sokoban::Finish finish = sokoban::Finish::anywhere;
    /// Half of the boards have their pieces anywhere, and most of those are lost. Otherwise all are made from a goal.
    bool has_any_position = false;
};
Boards warehouse_boards(std::uint64_t seed, std::size_t count, const WarehouseStyle& style);

/// With an outer wall. Some start with a stack.
Boards snowman_boards(std::uint64_t seed, std::size_t count);

/// The first `count` that have a plan of at least two moves.
Boards solvable_among(const Boards& boards, std::size_t count);

}  // namespace puzzlescope::check
