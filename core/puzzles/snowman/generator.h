// New Snowman levels, in which the balls must make way for each other.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::snowman {

/// The size is the most cells a side, within the outer wall.
model::Level generate(generator::Context& context);

}  // namespace puzzlescope::snowman
