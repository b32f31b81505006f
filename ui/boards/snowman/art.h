// Snowman's scenery and pieces. Each piece is drawn in the unit square.
#pragma once

#include "core/puzzles/snowman/rules.h"
#include "ui/boards/terrain.h"

namespace puzzlescope::ui::snow {

void paint_field(Canvas& canvas, const Terrain& terrain);
void paint_pine(Canvas& canvas, unsigned joins, int variety);
void paint_destination(Canvas& canvas);
/// `gaze` is the way that it is heading, up to one cell long.
void paint_robot(Canvas& canvas, QPointF gaze = {});

/// How far above the ground a ball sits in this pile.
double lift_of(snowman::Piece ball, unsigned pile);
void paint_shadow(Canvas& canvas, snowman::Piece ball);
void paint_ball(Canvas& canvas, snowman::Piece ball, double lift);
/// The face, hat, scarf and arms of a finished snowman. In a win, from 0 to 1, it tosses its hat and waves.
void paint_trimmings(Canvas& canvas, double win = 1);
/// Balls at rest, as bits: see snowman::pile_letters.
void paint_pile(Canvas& canvas, unsigned pile);

/// On the screen. It leaves room above the top row for a whole snowman.
inline QRectF bounds_of(const Terrain& terrain, Orientation orientation = {}) {
    return orientation.transform().mapRect(terrain.rect()).adjusted(-0.1, -0.55, 0.1, 0.1);
}

}  // namespace puzzlescope::ui::snow
