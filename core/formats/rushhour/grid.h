// A Rush Hour board drawn in letters: each vehicle is a run of its own letter.
#pragma once

#include "core/formats/board_rows.h"

namespace puzzlescope::formats {

inline constexpr std::string_view empty_letters = "o._-";
inline constexpr char wall_letter = 'x';

/// The rows have one length. Vehicles are numbered in the order of their letters. Throws Fault or BadLevel.
model::PuzzlePtr rush_hour_from_letters(const BoardRows& board);

}  // namespace puzzlescope::formats
