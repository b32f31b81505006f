#include "ui/boards/jugs/art.h"

#include <span>

#include <QCoreApplication>

#include "ui/theme/theme.h"

namespace puzzlescope::ui::kitchen {
namespace {

constexpr double pitch = 2.3;
constexpr double tap_bottom = 0.85;
constexpr double counter = 4.5;
constexpr double tallest = 2.9;
constexpr double headroom = 0.22;

double middle_of(std::size_t jug) {
    return (static_cast<double>(jug) + 0.5) * pitch;
}

double full_depth(const jugs::Level& level, std::size_t jug) {
    return std::max(0.7, tallest * level.capacities[jug] / std::ranges::max(level.capacities));
}

QColor water_colour() {
    return theme().pick(0x3f9be8, 0x3b8fdc);
}

QPainterPath glass_outline(const QRectF& area) {
    constexpr double round = 0.2;
    QPainterPath path(area.topLeft() - QPointF(0.1, 0.03));
    path.lineTo(area.topLeft() + QPointF(0, 0.14));
    path.lineTo(area.bottomLeft() - QPointF(0, round));
    path.quadTo(area.bottomLeft(), area.bottomLeft() + QPointF(round, 0));
    path.lineTo(area.bottomRight() - QPointF(round, 0));
    path.quadTo(area.bottomRight(), area.bottomRight() - QPointF(0, round));
    path.lineTo(area.topRight());
    return path;
}

void paint_scale(Canvas& canvas, const jugs::Level& level, std::size_t jug, double water) {
    const QRectF area = jug_area(level, jug);
    const int capacity = level.capacities[jug];
    int step = 1;
    while (full_depth(level, jug) * step / capacity < 0.09) step *= 5;
    for (int amount = step; amount <= capacity; amount += step) {
        const double y = surface_of(level, jug, amount);
        canvas.line({{area.left() + 0.04, y}, {area.left() + 0.2, y}}, with_alpha(theme().text, 0.45), 0.018);
    }
    const std::optional<int> goal = level.wanted_in(jug);
    if (!goal) return;
    const bool met = std::abs(water - *goal) < 0.01;
    const QColor colour = met ? theme().good : theme().pick(0xd96b00, 0xf5a142);
    const double y = surface_of(level, jug, *goal) - (*goal == 0 ? 0.05 : 0);
    canvas.painter().setPen(QPen(colour, 0.04, met ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
    canvas.painter().drawLine(QLineF(area.left() - 0.1, y, area.right(), y));
    const QPointF flag(area.left() - 0.29, std::min(y, counter - 0.18));
    canvas.box({flag - QPointF(0.22, 0.15), QSizeF(0.44, 0.3)}, 0.09, colour);
    canvas.text(flag, QString::number(*goal), *goal < 100 ? 0.22 : 0.13, theme().panel);
}

}  // namespace

QRectF bounds_of(const jugs::Level& level) {
    return {-0.15, -0.1, pitch * static_cast<double>(level.capacities.size()) + 0.3, counter + 1.4};
}

QRectF jug_area(const jugs::Level& level, std::size_t jug) {
    const double height = full_depth(level, jug) + headroom;
    return {middle_of(jug) - 0.6, counter - height, 1.2, height};
}

QPointF spout_of(std::size_t jug) {
    return {middle_of(jug), tap_bottom};
}

QPointF drain_of(std::size_t jug) {
    return {middle_of(jug), counter + 0.95};
}

double surface_of(const jugs::Level& level, std::size_t jug, double water) {
    return counter - full_depth(level, jug) * water / level.capacities[jug];
}

std::optional<Spot> spot_at(const jugs::Level& level, QPointF point) {
    const int column = qFloor(point.x() / pitch);
    if (column < 0 || column >= std::ssize(level.capacities)) return std::nullopt;
    using Part = Spot::Part;
    const Part part = point.y() < tap_bottom + 0.25 ? Part::tap : point.y() > counter + 0.55 ? Part::drain : Part::jug;
    return Spot{static_cast<std::size_t>(column), part};
}

void paint_fittings(Canvas& canvas, const jugs::Level& level) {
    const double width = pitch * static_cast<double>(level.capacities.size());
    const QColor steel = theme().pick(0x9aa6b8, 0x6d7a90);
    const QRectF pipe(0.1, 0.26, width - 0.2, 0.16);
    canvas.box({-0.1, -0.05, width + 0.2, counter + 1.3}, 0.2, theme().pick(0xe3ecf3, 0x232b37));
    canvas.box(pipe, 0.08, shaded(pipe, steel.lighter(125), steel));
    canvas.box({-0.1, counter + 0.3, width + 0.2, 0.95}, 0.2, theme().pick(0xc4cfdc, 0x323b4a));
    canvas.box({-0.1, counter + 0.02, width + 0.2, 0.52}, 0, theme().pick(0xc79a63, 0x8a6a45));
    for (std::size_t jug = 0; jug < level.capacities.size(); ++jug) {
        const double x = middle_of(jug);
        canvas.box({x - 0.09, 0.3, 0.18, 0.48}, 0.03, steel);
        canvas.box({x - 0.14, 0.7, 0.28, 0.15}, 0.05, steel.darker(118));
        canvas.disc({x, 0.34}, 0.2, water_colour(), stroke(water_colour().darker(135), 0.025));
        canvas.line({{x - 0.09, 0.34}, {x + 0.09, 0.34}}, Qt::white, 0.05);
        canvas.line({{x, 0.25}, {x, 0.43}}, Qt::white, 0.05);
        canvas.text({x + 0.48, 0.66}, QCoreApplication::translate("Jugs", "fill"), 0.17, theme().muted, false);

        canvas.oval(drain_of(jug), 0.4, 0.17, steel);
        canvas.oval(drain_of(jug), 0.32, 0.12, QColor(0x1d232d));
        for (const double bar : {-0.15, 0.0, 0.15})
            canvas.line({drain_of(jug) + QPointF(bar, -0.11), drain_of(jug) + QPointF(bar, 0.11)}, steel, 0.05);
        canvas.text(drain_of(jug) + QPointF(0.75, -0.02), QCoreApplication::translate("Jugs", "empty"), 0.17,
                    theme().muted, false);
        // Lines of which any one will do are joined by "or", between the jugs that have them.
        const auto has_line = [&](int capacity) { return capacity >= level.goal_in_any; };
        if (level.goal_in_any && level.wanted_in(jug) &&
            std::ranges::any_of(std::span(level.capacities).first(jug), has_line)) {
            const double y = std::min(surface_of(level, jug, *level.goal_in_any), counter - 0.18);
            canvas.text({jug_area(level, jug).left() - 0.29, y - 0.3}, QCoreApplication::translate("Jugs", "or"), 0.2,
                        theme().muted, false);
        }
    }
}

void paint_jug(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const QRectF area = jug_area(level, jug);
    const QString letter(QChar('A' + static_cast<int>(jug)));
    const QPointF plate(area.center().x(), counter + 0.28);
    canvas.box({plate - QPointF(0.95, 0.185), QSizeF(1.9, 0.37)}, 0.12,
               look.chosen ? theme().accent : with_alpha(theme().panel, 0.85));
    canvas.text(plate,
                QCoreApplication::translate("Jugs", "%1:  %2 of %3")
                    .arg(letter)
                    .arg(qRound(look.water))
                    .arg(level.capacities[jug]),
                level.capacities[jug] < 1000 ? 0.22 : 0.16, look.chosen ? theme().panel : theme().text);

    const Scoped scoped(canvas, look.shift + area.center());
    scoped->rotate(look.tilt);
    scoped->translate(-area.center());
    const QColor rim = look.chosen ? theme().accent : theme().pick(0x6f86a3, 0x9db2ce);
    const QPainterPath glass = glass_outline(area);
    QPainterPath handle(area.topRight() + QPointF(0, 0.18));
    const double reach = std::min(1.1, area.height() - 0.2);
    handle.cubicTo(area.topRight() + QPointF(0.5, 0.1), area.topRight() + QPointF(0.5, reach),
                   area.topRight() + QPointF(0, reach));
    canvas.shape(handle, Qt::NoBrush, stroke(rim, 0.085));
    canvas.shape(glass, with_alpha(Qt::white, theme().dark ? 0.07 : 0.7));
    if (look.water > 0) {
        const Scoped inside(canvas);
        inside->setClipPath(glass, Qt::IntersectClip);
        const QRectF water(QPointF(area.left(), surface_of(level, jug, look.water)), area.bottomRight());
        inside->fillRect(water, shaded(water, water_colour().lighter(125), water_colour()));
        canvas.line({water.topLeft(), water.topRight()}, water_colour().lighter(150), 0.04);
    }
    canvas.line({area.topRight() + QPointF(-0.17, 0.2), area.bottomRight() + QPointF(-0.17, -0.22)},
                with_alpha(Qt::white, 0.3), 0.07);
    canvas.shape(glass, Qt::NoBrush, stroke(rim, 0.055));
    paint_scale(canvas, level, jug, look.water);
}

void paint_stream(Canvas& canvas, QPointF from, QPointF to, double strength) {
    QPainterPath stream(from);
    stream.cubicTo({between(from.x(), to.x(), 0.6), std::min(from.y(), to.y()) - std::abs(to.x() - from.x()) * 0.3},
                   {to.x(), std::min(from.y(), to.y())}, to);
    if (strength > 0) canvas.shape(stream, Qt::NoBrush, stroke(water_colour().lighter(118), 0.04 + 0.09 * strength));
}

}  // namespace puzzlescope::ui::kitchen
