// New Sokoban levels, in which the boxes must make way for each other.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::sokoban {

/// The size is the most cells a side, within the outer wall.
model::Level generate(generator::Context& context);
/// With two to four colours, and at times with shared or spare storage.
model::Level generate_coloured(generator::Context& context);

}  // namespace puzzlescope::sokoban
