// New levels for several robots, in which one has to make way for another.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/common/generator/context.h"
#include "core/puzzles/robots/rules.h"

namespace puzzlescope::robots {

model::Level generate(generator::Context& context);

/// The steps that robots take after their own last push, or without ever pushing. In a shortest plan, such a step can
/// only be there to get out of the way.
int steps_aside(const Rules& rules, const Plan& plan);

}  // namespace puzzlescope::robots
