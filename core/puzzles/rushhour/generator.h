// New Rush Hour levels, in which the vehicles must make way for each other.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::rushhour {

/// The size is the cells a side, at most 8.
model::Level generate(generator::Context& context);
/// With the goal on any cell, and at times with two goal cars.
model::Level generate_wrapping(generator::Context& context);

}  // namespace puzzlescope::rushhour
