// A Sokoban board as text.
#pragma once

#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {

/// XSB, with '-' for floor if spaces would be lost. Without a value if neither reads back as the same puzzle.
std::optional<std::string> xsb_text(const sokoban::Puzzle& puzzle);

}  // namespace puzzlescope::formats
