// The jugs, in a row, each with a tap above it and a drain below.
#pragma once

#include "core/puzzles/jugs/rules.h"
#include "ui/boards/canvas.h"

namespace puzzlescope::ui::kitchen {

QRectF bounds_of(const jugs::Level& level);
QRectF jug_area(const jugs::Level& level, std::size_t jug);
QPointF spout_of(std::size_t jug);
QPointF drain_of(std::size_t jug);

/// What lies under a point.
struct Spot {
    enum class Part : std::uint8_t { tap, jug, drain };

    std::size_t jug;
    Part part;

    bool operator==(const Spot&) const = default;
};
std::optional<Spot> spot_at(const jugs::Level& level, QPointF point);

/// The pipe, the taps, the counter and the drains.
void paint_fittings(Canvas& canvas, const jugs::Level& level);

struct JugLook {
    double water = 0;
    QPointF shift{};
    double tilt = 0;  ///< In degrees, clockwise.
    bool chosen = false;
};
void paint_jug(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look);
void paint_stream(Canvas& canvas, QPointF from, QPointF to, double strength);
/// The height of the water's surface in a jug at rest.
double surface_of(const jugs::Level& level, std::size_t jug, double water);

}  // namespace puzzlescope::ui::kitchen
