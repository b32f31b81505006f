// New jug levels, which ask for the amounts that are hardest to measure.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"

namespace puzzlescope::jugs {

/// The size is the number of jugs.
model::Level generate(generator::Context& context);

}  // namespace puzzlescope::jugs
