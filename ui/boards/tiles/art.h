// The tray and the tiles.
#pragma once

#include "ui/boards/canvas.h"

namespace puzzlescope::ui::tray {

void paint_tray(Canvas& canvas, int width, int height);

/// In the unit square. Its colour tells the row in which it belongs, from 0 at the top to 1 at the bottom, and is
/// strong when it is home.
void paint_tile(Canvas& canvas, int number, double row, bool home);

/// A whole arrangement at rest, on its tray.
void paint_arrangement(Canvas& canvas, int width, const std::vector<int>& tiles, const std::vector<int>& goal);

}  // namespace puzzlescope::ui::tray
