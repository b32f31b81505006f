// New Sokoban levels, in which the boxes must make way for each other.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/workshop.h"

namespace puzzlescope::sokoban {

/// The size is the most cells a side, within the outer wall.
model::Level generate(generator::Workshop& workshop);
/// With two to four colours, and at times with shared or spare storage.
model::Level generate_coloured(generator::Workshop& workshop);

}  // namespace puzzlescope::sokoban
