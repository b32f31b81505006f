#include "ui/boards/robots/art.h"

#include "core/puzzles/robots/rules.h"
#include "ui/boards/confetti.h"
#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::warehouse {
namespace {

const QColor robot_steel(0xc9d1dc);
const QColor robot_ink(0x252b36);

struct RobotPose {
    QPointF gaze{};
    double cheer = 0;  ///< From 0 with the arms down to 1 with them up.
    double sway = 0;   ///< From -1 to 1: it leans to one side, and lowers the arm there.
    double jump = 0;
};

void paint_robot_head(Canvas& canvas, const QColor& paint, const RobotPose& pose) {
    const Scoped scoped(canvas, pose.gaze * 0.02);
    canvas.line({{0.5, 0.17}, {0.5, 0.1}}, robot_steel.darker(150), 0.025);
    canvas.disc({0.5, 0.085}, 0.04, paint);
    paint_glint(canvas, {0.5, 0.07}, 0.12 * pose.cheer);
    const QRectF head(0.31, 0.16, 0.38, 0.24);
    canvas.box(head, 0.08, shaded(head, robot_steel.lighter(115), robot_steel), stroke(robot_steel.darker(160), 0.016));
    canvas.box(inset(head, 0.05), 0.055, robot_ink);
    const QColor light(0x8ff0ff);
    for (const double x : {0.435, 0.565}) {
        if (pose.cheer < 0.5) {
            canvas.disc(QPointF(x, 0.28) + pose.gaze * 0.025, 0.032, light);
        } else {
            canvas.line({{x - 0.035, 0.3}, {x, 0.258}, {x + 0.035, 0.3}}, light, 0.026);
        }
    }
}

void paint_posed_robot(Canvas& canvas, std::size_t robot, const RobotPose& pose) {
    // Dark enough for a white letter, and none is the crates' brown or green.
    constexpr std::array<QRgb, robots::most_robots> colours{0x2f6fd6, 0xd63c45, 0x8655d6, 0x0d8c9e,
                                                            0xc4409a, 0x66748a, 0xd1600f, 0x6f7d12};
    const QColor paint(colours[robot % colours.size()]);
    if (!canvas.shows_detail()) return canvas.disc({0.5, 0.5 - pose.jump}, 0.42, paint);
    canvas.oval({0.5, 0.9}, 0.31 - 0.3 * pose.jump, 0.06, with_alpha(Qt::black, 0.25));
    const Scoped scoped(canvas, {0, -pose.jump});
    canvas.box({0.23, 0.79, 0.54, 0.13}, 0.065, robot_ink);
    for (const double x : {0.31, 0.5, 0.69}) canvas.disc({x, 0.855}, 0.03, robot_steel);

    const QPointF hips(0.5, 0.8);
    scoped->translate(hips);
    scoped->rotate(13 * pose.sway);
    scoped->translate(-hips);
    for (const double side : {-1.0, 1.0}) {
        const QPointF lowered = QPointF(0.5 + side * 0.34, 0.66) + pose.gaze * 0.09;
        const double raised = pose.cheer * (1 - std::max(0.0, side * pose.sway));
        const QPointF hand = between(lowered, QPointF(0.5 + side * 0.39, 0.3), raised);
        canvas.line({{0.5 + side * 0.22, 0.52}, hand}, robot_steel.darker(135), 0.06);
        canvas.disc(hand, 0.055, theme().dark ? paint.lighter(120) : paint.darker(120));
    }
    const QRectF chest(0.26, 0.42, 0.48, 0.39);
    canvas.box(chest, 0.08, shaded(chest, paint.lighter(118), paint), stroke(paint.darker(150), 0.018));
    canvas.text(chest.center(), QString(QChar(robots::letter_of(robot))), 0.38, Qt::white);
    paint_robot_head(canvas, paint, pose);
}

}  // namespace

void paint_numbered_robot(Canvas& canvas, std::size_t robot, QPointF gaze) {
    paint_posed_robot(canvas, robot, {.gaze = gaze});
}

/// They jump one after another, dance in step, and jump together.
void paint_dancing_robot(Canvas& canvas, std::size_t robot, double win) {
    const double own_time = win - 0.025 * static_cast<double>(robot);
    const double jumps = timing::arch(timing::part(own_time, 0.02, 0.17)) + timing::arch(timing::part(win, 0.76, 0.91));
    paint_posed_robot(canvas, robot,
                      {.cheer = timing::eased_part(own_time, 0, 0.08),
                       .sway = timing::swing(timing::part(win, 0.24, 0.74), 2),
                       .jump = 0.26 * jumps});
}

void stamp_still_robot(Canvas& canvas, std::size_t robot, bool has_won) {
    constexpr quint64 first_robot_key = quint64{1} << 32;  // Far above the keys of the walls and the crates.
    canvas.stamp(first_robot_key + robot * 2 + (has_won ? 1 : 0), {},
                 [&](Canvas& cell) { paint_posed_robot(cell, robot, {.cheer = has_won ? 1.0 : 0.0}); });
}

void paint_spotlight(Canvas& canvas) {
    canvas.box(inset(rect_of({}), 0.03), 0.18, with_alpha(theme().accent, 0.2), stroke(theme().accent, 0.05));
}

}  // namespace puzzlescope::ui::warehouse
