// New tile boards, at a known distance from the blank-last goal.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::tiles {

/// The size is the cells a side. The level has its par.
model::Level generate(generator::Context& context);

}  // namespace puzzlescope::tiles
