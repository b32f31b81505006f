// The steps by which a counterexample is shrunk.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::check {

/// The sound levels that have one piece, row, column or wall less than this one, the greatest savings first, and
/// then some with an oddity less. A level keeps at least one box or goal car. There are none for tiles.
std::vector<model::PuzzlePtr> smaller_levels(const model::Puzzle& level, bool keeps_outer_wall);

}  // namespace puzzlescope::check
