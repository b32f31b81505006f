// Sokoban's warehouse and pieces. Each piece is drawn in the unit square.
#pragma once

#include "core/puzzles/sokoban/rules.h"
#include "ui/boards/terrain.h"

namespace puzzlescope::ui::warehouse {

/// How a restriction is shown, on its boxes and on its storage: a colour, and always a shape too.
struct Mark {
    QColor colour;
    std::size_t index = 0;
};

/// By the restriction's colour if it names one, and otherwise by its place in the list.
Mark mark_of(const std::vector<sokoban::Restriction>& restrictions, std::size_t index);

/// The floor, the walls and the storage of a board of XSB letters.
void paint_building(Canvas& canvas, const Terrain& terrain, const sokoban::Level& level);
void paint_wall(Canvas& canvas, unsigned joins);
void paint_storage(Canvas& canvas, const std::vector<Mark>& marks);
void paint_crate(Canvas& canvas, const std::optional<Mark>& mark, bool stored);
/// The same at a place on the board, from a cache.
void stamp_crate(Canvas& canvas, QPointF corner, const std::optional<Mark>& mark, bool stored);
/// `gaze` is the way that the worker is heading on the screen, and `stride` how far into a step, from 0 to 1.
void paint_worker(Canvas& canvas, QPointF gaze = {}, double stride = 0);
/// In a win, from 0 to 1, he jumps and throws his helmet in the air. He ends with his arms up.
void paint_cheering_worker(Canvas& canvas, double win);
/// How high a crate is above its place in a win. A wave of hops spreads over the floor from `source`.
double crate_hop(const Terrain& terrain, QPointF source, QPointF corner, double win);

inline QRectF bounds_of(const Terrain& terrain) {
    return inset(terrain.rect(), -0.1);
}

}  // namespace puzzlescope::ui::warehouse
