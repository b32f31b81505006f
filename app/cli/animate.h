// --animate: a plan played out in the terminal.
#pragma once

#include <cstdio>

#include "core/model/puzzle.h"

namespace puzzlescope::cli {

/// Shows each position for this long, until Ctrl+C: in place on a terminal, and otherwise one below the other.
void animate(const model::Puzzle& puzzle, const Plan& plan, double seconds, std::FILE* stream);

}  // namespace puzzlescope::cli
