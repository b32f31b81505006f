// The decorations that the puzzles' wins share. They fall and stand as the screen has it, however the board is turned.
#pragma once

#include "ui/boards/canvas.h"

namespace puzzlescope::ui {

/// Thrown up from a point at time 0, and gone by time 1. It flies about `reach` cells.
void paint_confetti(Canvas& canvas, QPointF origin, double time, double reach = 2);
/// A golden glint with four points.
void paint_glint(Canvas& canvas, QPointF centre, double radius);

}  // namespace puzzlescope::ui
