// New tile boards, at a known distance from the blank-last goal.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/workshop.h"

namespace puzzlescope::tiles {

/// The size is the cells a side. The level has its par.
model::Level generate(generator::Workshop& workshop);

}  // namespace puzzlescope::tiles
