// The tray and the tiles.
#pragma once

#include "ui/boards/canvas.h"

namespace puzzlescope::ui::tray {

void paint_tray(Canvas& canvas, int width, int height);

/// In the unit square. Its colour tells the row in which it belongs, from 0 at the top to 1 at the bottom, and is
/// strong when it is home.
void paint_tile(Canvas& canvas, int number, double row, bool home);

/// In the unit square: a tile's back, which is seen when it spins in a win.
void paint_tile_back(Canvas& canvas);
/// In the unit square: the star that lies in the gap of a solved tray. It appears as `time` goes from 0 to 1.
void paint_prize(Canvas& canvas, double time);

/// A whole arrangement at rest, on its tray.
void paint_arrangement(Canvas& canvas, int width, const std::vector<int>& tiles, const std::vector<int>& goal);

}  // namespace puzzlescope::ui::tray
