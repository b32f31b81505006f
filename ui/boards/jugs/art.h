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

QColor water_colour();

/// How a jug is held.
struct JugPose {
    QPointF shift{};
    double tilt = 0;     ///< In degrees, clockwise about its middle.
    double facing = -1;  ///< -1 with its spout to the left, 1 to the right, and between them while it is turned round.

    /// From where the jug stands to where it is held.
    [[nodiscard]] QTransform transform(const QRectF& area) const;
};
/// The tip of the spout of a jug that stands in this area, and faces fully left or right.
QPointF lip_of(const QRectF& area, const JugPose& pose);

struct JugLook {
    double water = 0;
    JugPose pose{};
    bool chosen = false;
};
/// The height of the water's surface, which is level however the jug is held.
double water_line(const jugs::Level& level, std::size_t jug, const JugLook& look);

/// The jugs take this many keys each, from 0: two layers, chosen or not.
inline constexpr quint64 sprites_per_jug = 4;
/// The glass and its water.
void paint_glass(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look);
/// The label on the counter.
void paint_plate(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look);
/// Both.
void paint_jug(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look);
/// The height of the water's surface in a jug at rest.
double surface_of(const jugs::Level& level, std::size_t jug, double water);

}  // namespace puzzlescope::ui::kitchen
