// A first plan for a large, plain level, in about a walk over the floor for each box.
#pragma once

#include <optional>

#include "core/puzzles/sokoban/solver/route.h"

namespace puzzlescope::sokoban::solver {

/// Fills the storage from the back, each cell with the nearest box that can get there while the others stand still. It
/// never takes a choice back, so finding nothing proves nothing. It needs no table, and so takes any number of boxes.
std::optional<Route> deliver_one_by_one(const Board& board, Meter& meter);

}  // namespace puzzlescope::sokoban::solver
