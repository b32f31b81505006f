// Designs a room for Snowman or Sokoban in which the pieces get in each other's way.
#pragma once

#include "core/puzzles/common/generator/backward_search.h"

namespace puzzlescope::generator {

struct RoomSpec {
    std::vector<unsigned> groups;  ///< For each piece, the bit of its group, in rising order.
    std::vector<unsigned> goals;   ///< For each goal cell, the bits of the groups that may end on it.
    bool stacks = false;           ///< Whether pieces may share a goal.
    TakeBack take_back = pull;
    int stints = 0;         ///< How many to aim for: see Arrangement.
    std::int64_t work = 0;  ///< In pieces tried.
};

struct PushDesign {
    std::vector<std::string> board;  ///< Only '#' and ' ', with a wall all round.
    std::vector<Cell> pieces;        ///< In the spec's order, as are the goals.
    std::vector<Cell> goals;
    Cell player;
};

/// Climbs on the walls and the goals, rating each room by its hardest start, and then smooths the walls.
PushDesign design_room(const RoomSpec& spec, Context& context);

}  // namespace puzzlescope::generator
