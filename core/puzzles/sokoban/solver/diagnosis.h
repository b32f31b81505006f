// The solver's deadlock tests applied to one position, for a player who wants to know that it is lost, and why.
#pragma once

#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::sokoban::solver {

/// The squares of some boxes that cannot all be stored. Gives up after some milliseconds' work.
std::optional<std::vector<Square>> find_doomed_boxes(const Rules& rules, const model::Position& position);

}  // namespace puzzlescope::sokoban::solver
