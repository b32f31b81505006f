// The robots, which work in Sokoban's warehouse. Each is drawn in the unit square.
#pragma once

#include "ui/boards/canvas.h"

namespace puzzlescope::ui::warehouse {

/// Each has its own colour, and its letter on its chest. `gaze` is the way that it is heading on the screen.
void paint_numbered_robot(Canvas& canvas, std::size_t robot, QPointF gaze = {});
/// In a win, from 0 to 1, it dances. It ends with its arms up and its antenna lit.
void paint_dancing_robot(Canvas& canvas, std::size_t robot, double win);
/// From a cache: one that waits, or stands as the dance leaves it.
void stamp_still_robot(Canvas& canvas, std::size_t robot, bool has_won);
/// Goes under the robot that the keys act on.
void paint_spotlight(Canvas& canvas);

}  // namespace puzzlescope::ui::warehouse
