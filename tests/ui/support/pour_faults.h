// Checks, frame by frame, that a pour could be done with real jugs.
#pragma once

#include "ui/boards/jugs/pouring.h"

namespace puzzlescope::test {

/// What is wrong with one moment of a pour, in words; nothing if all is well.
inline QString fault_in(const jugs::Level& level, const ui::kitchen::Pouring& now, jugs::Pour pour) {
    for (std::size_t jug = 0; jug < now.jugs.size(); ++jug) {
        const ui::kitchen::JugLook& look = now.jugs[jug];
        const QRectF area = ui::kitchen::jug_area(level, jug);
        const QRectF held = look.pose.transform(area).mapRect(area);
        if (!ui::kitchen::bounds_of(level).contains(held)) return "a jug leaves the picture";
        if (held.bottom() > area.bottom() + 0.001) return "a jug sinks into the counter";
        const QPointF rim = look.pose.transform(area).map(look.pose.tilt > 0 ? area.topRight() : area.topLeft());
        const bool overflows = look.water > 0 && ui::kitchen::water_line(level, jug, look) < rim.y() - 0.002;
        if (overflows && !now.stream) return "water stands above the rim";
    }
    if (!now.stream) return {};
    const ui::kitchen::Stream& stream = *now.stream;
    if (pour.from != jugs::Pour::well && stream.tail == 0) {
        const ui::kitchen::JugPose& pose = now.jugs[pour.from].pose;
        const QPointF lip = ui::kitchen::lip_of(ui::kitchen::jug_area(level, pour.from), pose);
        if (std::abs(pose.facing) != 1 || pose.facing * pose.tilt < 15) return "the jug is not tipped over its spout";
        if (QLineF(lip, stream.source).length() > 0.001) return "water does not leave by the spout";
    }
    for (int step = 1; step <= 20; ++step) {
        const QPointF point = stream.at(step / 20.0);
        if (point.y() <= stream.at((step - 1) / 20.0).y()) return "water runs upwards";
        for (std::size_t jug = 0; jug < now.jugs.size(); ++jug) {
            const QRectF area = ui::kitchen::jug_area(level, jug);
            const double from_middle = std::abs(point.x() - area.center().x());
            const bool is_clear = jug == pour.to ? from_middle < 0.5 : from_middle > 0.8;
            if (jug != pour.from && point.y() > area.top() && !is_clear) return "water passes through glass";
        }
    }
    return {};
}

inline QString fault_in_pour(const jugs::Level& level, const model::Position& from, const model::Position& to,
                             jugs::Pour pour) {
    bool has_flowed = false;
    for (int step = 0; step <= 60; ++step) {
        const ui::kitchen::Pouring now = ui::kitchen::pouring_at(level, {from, to, step / 60.0, {}});
        if (const QString fault = fault_in(level, now, pour); !fault.isEmpty())
            return QString("from %1 to %2, at %3: %4").arg(pour.from).arg(pour.to).arg(step).arg(fault);
        has_flowed = has_flowed || now.stream;
        for (std::size_t jug = 0; step % 60 == 0 && jug < from.size(); ++jug) {
            const ui::kitchen::JugLook& look = now.jugs[jug];
            const bool stands =
                look.pose.shift.manhattanLength() < 1e-9 && look.pose.tilt == 0 && look.pose.facing == -1;
            if (!stands || look.water != (step == 0 ? from : to)[jug]) return "it does not begin and end at rest";
        }
    }
    return has_flowed ? "" : "no water flows";
}

}  // namespace puzzlescope::test
