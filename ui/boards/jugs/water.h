// Water on the move, and the rubber duck that floats on a measure that has come out right.
#pragma once

#include "ui/boards/jugs/pouring.h"

namespace puzzlescope::ui::kitchen {

/// `time` is that of the whole action, from 0 to 1.
void paint_stream(Canvas& canvas, const Stream& stream, double time);
/// In a win, from 0 to 1, a duck is squeezed out of the tap, drops into the jug, and bobs until it lies still.
void paint_duck(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look, double win);

}  // namespace puzzlescope::ui::kitchen
