#include "ui/boards/jugs/water.h"

#include "ui/boards/confetti.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::kitchen {
namespace {

/// A drop that is thrown up from a point, and is back at its level at time 1. It stays within a jug's width.
void paint_drop(Canvas& canvas, QPointF origin, int drop, double time, double height) {
    const double side = drop % 2 == 0 ? 1 : -1;
    const QPointF flight(side * (0.15 + 0.33 * scatter({drop, 0})) * time,
                         -height * (0.45 + 0.55 * scatter({drop, 1})) * timing::arch(time));
    canvas.disc(origin + flight, 0.045 * (1 - 0.5 * time), water_colour().lighter(118));
}

/// Facing left, with the middle of its waterline in the middle of the unit square.
void paint_duck_in_square(Canvas& canvas) {
    const Scoped scoped(canvas, {0.5, 0.5});
    const QColor yellow(0xffd02e);
    const QPen edge = stroke(QColor(0xd99a06), 0.02);
    QPainterPath body({-0.2, -0.24});
    body.cubicTo(-0.38, -0.16, -0.34, 0.06, -0.14, 0.06);
    body.lineTo(0.14, 0.06);
    body.cubicTo(0.34, 0.06, 0.39, -0.16, 0.36, -0.33);
    body.cubicTo(0.24, -0.2, 0.1, -0.24, -0.2, -0.24);
    canvas.shape(body, shaded({0, -0.3, 1, 0.36}, yellow.lighter(112), yellow), edge);
    canvas.oval({-0.32, -0.345}, 0.1, 0.045, QColor(0xf5791e));
    canvas.disc({-0.13, -0.38}, 0.165, yellow.lighter(108), edge);
    canvas.disc({-0.19, -0.41}, 0.03, QColor(0x27303f));
    QPainterPath wing({-0.06, -0.13});
    wing.cubicTo(0, -0.01, 0.18, -0.02, 0.21, -0.15);
    canvas.shape(wing, Qt::NoBrush, edge);
}

}  // namespace

/// A ribbon that narrows as the water speeds up.
void paint_stream(Canvas& canvas, const Stream& stream, double time) {
    constexpr int segments = 14;
    QList<QPointF> ribbon;
    QList<QPointF> gleam;
    for (int segment = 0; segment <= segments; ++segment) {
        const double share = between(stream.tail, stream.head, 1.0 * segment / segments);
        const QPointF point = stream.at(share);
        const QLineF across = QLineF(point, stream.at(share + 0.02)).normalVector().unitVector();
        const double half_width = 0.05 - 0.018 * share + 0.006 * timing::swing(share - 3 * time, 2);
        const QPointF aside = QPointF(across.dx(), across.dy()) * half_width;
        ribbon.append(point + aside);
        ribbon.prepend(point - aside);
        gleam.append(point + aside * 0.3);
    }
    const QColor colour = water_colour().lighter(118);
    canvas.polygon(ribbon, colour, stroke(colour, 0.03));
    canvas.line(gleam, with_alpha(Qt::white, 0.35), 0.02);
    if (stream.head < 1) return;
    canvas.oval(stream.landing, 0.17 + 0.03 * timing::swing(time, 8), 0.05, water_colour().lighter(155));
    for (int drop = 0; drop < 6; ++drop) {
        paint_drop(canvas, stream.landing, drop, std::fmod(4 * time + drop / 6.0, 1), 0.24);
    }
}

void paint_duck(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look, double win) {
    constexpr quint64 duck_key = jugs::most_jugs * sprites_per_jug;
    constexpr double let_go = 0.13;
    constexpr double splash = 0.28;
    constexpr double duck_height = 0.52;
    const QPointF afloat = QPointF(spout_of(jug).x(), surface_of(level, jug, look.water)) + look.pose.shift;
    const double size = timing::pop(timing::part(win, 0, let_go));
    const double fallen = std::pow(timing::part(win, let_go, splash), 2);
    // The bobbing dies away. It never takes the duck under the bottom of the jug.
    const double floating = timing::part(win, splash, 1);
    const double unrest = (1 - floating) * (1 - floating);
    const double draught =
        std::min(0.2 * unrest * timing::swing(floating, 3), surface_of(level, jug, 0) - afloat.y() - 0.09);
    const QPointF at_tap = spout_of(jug) + QPointF(0, duck_height * size);

    paint_confetti(canvas, {afloat.x(), jug_area(level, jug).top()}, floating, 1.7);
    const QPointF waterline = between(at_tap, afloat + QPointF(0, draught), fallen);
    const QTransform rocking = QTransform::fromScale(size, size).rotate(16 * unrest * timing::swing(floating, 2.5));
    if (size > 0) canvas.stamp(duck_key, waterline - QPointF(0.5, 0.5), paint_duck_in_square, {1, 1}, rocking);
    const double spray = timing::part(win, splash, splash + 0.24);
    if (look.water == 0 || spray <= 0 || spray >= 1) return;
    for (int drop = 0; drop < 10; ++drop) paint_drop(canvas, afloat, drop, spray, 0.9);
}

}  // namespace puzzlescope::ui::kitchen
