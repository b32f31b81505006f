// What the classic game's formats leave unsaid: which car is to get out, and where.
#pragma once

#include "core/formats/choices.h"
#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::formats {

/// Sets the level's puzzle, in which this vehicle is to leave by that edge. Throws BadLevel.
void send_out(model::Level& level, rushhour::Level board, std::size_t vehicle, Direction edge);

/// The same where no exit is marked: to the right, or for a vertical car downwards, which is noted as an assumption.
void send_out(model::Level& level, rushhour::Level board, std::size_t vehicle);

/// The same where no goal car is marked either. It is the chosen one, or else X, or A if there is no X.
void send_out_usual_car(model::Level& level, rushhour::Level board, const Choices& choices);

}  // namespace puzzlescope::formats
