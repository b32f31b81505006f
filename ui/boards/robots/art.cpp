#include "ui/boards/robots/art.h"

#include "core/puzzles/robots/rules.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::warehouse {

void paint_numbered_robot(Canvas& canvas, std::size_t robot, QPointF gaze) {
    // Dark enough for a white letter, and none is the crates' brown or green.
    constexpr std::array<QRgb, robots::most_robots> colours{0x2f6fd6, 0xd63c45, 0x8655d6, 0x0d8c9e,
                                                            0xc4409a, 0x4d5868, 0xd1600f, 0x6f7d12};
    const QColor paint(colours[robot % colours.size()]);
    const QColor steel(0xc9d1dc);
    const QColor ink(0x252b36);
    if (!canvas.shows_detail()) return canvas.disc({0.5, 0.5}, 0.42, paint);
    canvas.oval({0.5, 0.9}, 0.31, 0.06, with_alpha(Qt::black, 0.25));
    canvas.box({0.23, 0.79, 0.54, 0.13}, 0.065, ink);
    for (const double x : {0.31, 0.5, 0.69}) canvas.disc({x, 0.855}, 0.03, steel);
    for (const double side : {-1.0, 1.0}) {
        const QPointF hand = QPointF(0.5 + side * 0.34, 0.66) + gaze * 0.09;
        canvas.line({{0.5 + side * 0.22, 0.52}, hand}, steel.darker(135), 0.06);
        canvas.disc(hand, 0.055, paint.darker(120));
    }
    const QRectF chest(0.26, 0.42, 0.48, 0.39);
    canvas.box(chest, 0.08, shaded(chest, paint.lighter(118), paint), stroke(paint.darker(150), 0.018));
    canvas.text(chest.center(), QString(QChar(robots::letter_of(robot))), 0.38, Qt::white);

    const Scoped scoped(canvas, gaze * 0.02);
    canvas.line({{0.5, 0.17}, {0.5, 0.1}}, steel.darker(150), 0.025);
    canvas.disc({0.5, 0.085}, 0.04, paint);
    const QRectF head(0.31, 0.16, 0.38, 0.24);
    canvas.box(head, 0.08, shaded(head, steel.lighter(115), steel), stroke(steel.darker(160), 0.016));
    canvas.box(inset(head, 0.05), 0.055, ink);
    for (const double x : {0.435, 0.565}) canvas.disc(QPointF(x, 0.28) + gaze * 0.025, 0.032, QColor(0x8ff0ff));
}

void paint_spotlight(Canvas& canvas) {
    canvas.box(inset(rect_of({}), 0.03), 0.18, with_alpha(theme().accent, 0.2), stroke(theme().accent, 0.05));
}

}  // namespace puzzlescope::ui::warehouse
