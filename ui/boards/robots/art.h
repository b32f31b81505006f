// The robots, which work in Sokoban's warehouse. Each is drawn in the unit square.
#pragma once

#include "ui/boards/canvas.h"

namespace puzzlescope::ui::warehouse {

/// Each has its own colour, and its letter on its chest. `gaze` is the way that it is heading.
void paint_numbered_robot(Canvas& canvas, std::size_t robot, QPointF gaze = {});
/// Goes under the robot that the keys act on.
void paint_spotlight(Canvas& canvas);

}  // namespace puzzlescope::ui::warehouse
