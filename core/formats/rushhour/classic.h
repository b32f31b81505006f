// What the classic game's formats leave unsaid: which car is to get out, and where.
#pragma once

#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::formats {

/// Makes X the goal car, or A if there is none, and has it leave to the right. Throws BadLevel.
model::PuzzlePtr classic_rush_hour(rushhour::Level level);

}  // namespace puzzlescope::formats
