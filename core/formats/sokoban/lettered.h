// Reads Sokoban by a legend: in letters of the file's own, or in XSB's with the cells spaced out or listed.
#pragma once

#include "core/formats/choices.h"
#include "core/formats/sokoban/letter_grid.h"

namespace puzzlescope::formats {

/// Not a rule or an ornament.
bool is_lettered_board(const LetterGrid& grid, const Legend& legend);

/// Sets the level's puzzle by the chosen legend, or else by XSB's. Throws Fault.
void read_lettered(model::Level& level, const LetterGrid& grid, const Choices& choices);

}  // namespace puzzlescope::formats
