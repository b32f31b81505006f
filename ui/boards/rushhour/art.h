// Rush Hour's car park and vehicles.
#pragma once

#include "core/puzzles/rushhour/rules.h"
#include "ui/boards/canvas.h"

namespace puzzlescope::ui::traffic {

inline QRectF lot_of(const rushhour::Level& level) {
    return QRect(0, 0, level.columns, level.rows);
}
inline QRectF bounds_of(const rushhour::Level& level) {
    return inset(lot_of(level), -0.5);
}

/// The road, its edge, the walls, and the goal's markings.
void paint_lot(Canvas& canvas, const rushhour::Level& level);
/// In the unit square.
void paint_barrier(Canvas& canvas);
void paint_goal_markings(Canvas& canvas, Direction direction);
/// The gate stands above the traffic, so the goal can be seen whatever is parked on it.
void paint_gate(Canvas& canvas, const rushhour::Goal& goal);

/// Chequered flags on the gate's posts. In a win, from 0 to 1, they go up and are waved.
void paint_flags(Canvas& canvas, const rushhour::Goal& goal, double win);

/// A vehicle whose first cell is at `corner`, which may be between cells. On a wrapping board, what leaves one edge
/// comes in at the other. One that is in the air, with a `leap` of up to 1, looks larger.
void paint_vehicle(Canvas& canvas, const rushhour::Level& level, std::size_t index, QPointF corner, bool chosen,
                   double leap = 0);

}  // namespace puzzlescope::ui::traffic
