#include "ui/boards/jugs/art.h"

#include <span>

#include <QCoreApplication>

#include "ui/theme/theme.h"

namespace puzzlescope::ui::kitchen {
namespace {

constexpr double pitch = 2.3;
constexpr double tap_bottom = 0.85;
constexpr double counter = 4.9;
constexpr double tallest = 2.5;  ///< It leaves room to tip one jug over another of the largest size.
constexpr double headroom = 0.22;
constexpr QPointF spout_reach(0.13, -0.03);  ///< From the top of the jug's wall, outwards.

double middle_of(std::size_t jug) {
    return (static_cast<double>(jug) + 0.5) * pitch;
}

double full_depth(const jugs::Level& level, std::size_t jug) {
    return std::max(0.7, tallest * level.capacities[jug] / std::ranges::max(level.capacities));
}

QColor wall_colour() {
    return theme().pick(0xe3ecf3, 0x232b37);
}

QColor rim_colour(const JugLook& look) {
    return look.chosen ? theme().accent : theme().pick(0x6f86a3, 0x9db2ce);
}

/// The spout shrinks on one side and grows on the other as the jug is turned round.
QPainterPath glass_outline(const QRectF& area, double facing) {
    constexpr double round = 0.2;
    constexpr QPointF neck(0, 0.18);
    const QPointF left_spout = QPointF(-spout_reach.x(), spout_reach.y()) * std::max(0.0, -facing);
    QPainterPath path(area.topLeft() + left_spout);
    path.lineTo(area.topLeft() + neck);
    path.lineTo(area.bottomLeft() - QPointF(0, round));
    path.quadTo(area.bottomLeft(), area.bottomLeft() + QPointF(round, 0));
    path.lineTo(area.bottomRight() - QPointF(round, 0));
    path.quadTo(area.bottomRight(), area.bottomRight() - QPointF(0, round));
    path.lineTo(area.topRight() + neck);
    path.lineTo(area.topRight() + spout_reach * std::max(0.0, facing));
    return path;
}

/// The area of the part of a convex polygon that is below a height.
double area_below(const QPolygonF& corners, double height) {
    double area = 0;
    for (qsizetype corner = 0; corner < corners.size(); ++corner) {
        const QPointF from = corners[corner];
        const QPointF to = corners[(corner + 1) % corners.size()];
        if (from.y() == to.y()) continue;
        // Each side adds or takes away the strip between its wet part and the y axis.
        const double start = std::max(from.y(), height);
        const double end = std::max(to.y(), height);
        const double middle = between(from.x(), to.x(), ((start + end) / 2 - from.y()) / (to.y() - from.y()));
        area += middle * (end - start);
    }
    return std::abs(area);
}

void paint_handle(Canvas& canvas, const QRectF& area, const JugLook& look) {
    const double reach = std::min(1.1, area.height() - 0.2);
    const auto point = [&](double out, double down) {
        return QPointF(area.center().x() - look.pose.facing * (area.width() / 2 + out), area.top() + down);
    };
    QPainterPath handle(point(0, 0.18));
    handle.cubicTo(point(0.5, 0.1), point(0.5, reach), point(0, reach));
    canvas.shape(handle, Qt::NoBrush, stroke(rim_colour(look), 0.085));
}

/// What is behind the water. The glass hides what it passes in front of.
void paint_back(Canvas& canvas, const QRectF& area, const JugLook& look) {
    paint_handle(canvas, area, look);
    canvas.shape(glass_outline(area, look.pose.facing), mix(wall_colour(), Qt::white, theme().dark ? 0.07 : 0.7));
}

/// What is in front of the water: the gleam, the outline and the scale, which is under the spout.
void paint_front(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const QRectF area = jug_area(level, jug);
    const auto across = [&](double towards_spout) { return area.center().x() + look.pose.facing * towards_spout; };
    canvas.line({{across(-0.43), area.top() + 0.2}, {across(-0.43), area.bottom() - 0.22}}, with_alpha(Qt::white, 0.3),
                0.07);
    canvas.shape(glass_outline(area, look.pose.facing), Qt::NoBrush, stroke(rim_colour(look), 0.055));
    const int capacity = level.capacities[jug];
    int step = 1;
    while (full_depth(level, jug) * step / capacity < 0.09) step *= 5;
    for (int amount = step; amount <= capacity; amount += step) {
        const double y = surface_of(level, jug, amount);
        canvas.line({{across(0.56), y}, {across(0.4), y}}, with_alpha(theme().text, 0.45), 0.018);
    }
    const bool is_turning_round = std::abs(look.pose.facing) < 1;
    if (is_turning_round) paint_handle(canvas, area, look);
}

void paint_water(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const QRectF area = jug_area(level, jug);
    const QPainterPath glass = look.pose.transform(area).map(glass_outline(area, look.pose.facing));
    QRectF water = glass.controlPointRect();
    water.setTop(water_line(level, jug, look));
    const Scoped inside(canvas);
    inside->setClipPath(glass, Qt::IntersectClip);
    inside->fillRect(water, shaded(water, water_colour().lighter(125), water_colour()));
    inside->fillRect(QRectF(water.left(), water.top() - 0.02, water.width(), 0.04), water_colour().lighter(150));
}

/// The line is drawn on the glass. Its flag fades as the jug is tipped or turned round.
void paint_goal(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const std::optional<int> goal = level.wanted_in(jug);
    if (!goal) return;
    const QRectF area = jug_area(level, jug);
    const bool met = std::abs(look.water - *goal) < 0.01;
    const QColor colour = met ? theme().good : theme().pick(0xd96b00, 0xf5a142);
    const double y = surface_of(level, jug, *goal) - (*goal == 0 ? 0.05 : 0);
    const double unrest = std::min(1.0, std::abs(look.pose.tilt) / 15 + look.pose.facing + 1);
    const Scoped scoped(canvas);
    scoped->setTransform(look.pose.transform(area), true);
    scoped->setPen(QPen(colour, 0.04, met ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap));
    scoped->drawLine(QLineF(area.left() - 0.1 * (1 - unrest), y, area.right(), y));
    scoped->setOpacity(1 - unrest);
    const QPointF flag(area.left() - 0.29, std::min(y, counter - 0.18));
    canvas.box({flag - QPointF(0.22, 0.15), QSizeF(0.44, 0.3)}, 0.09, colour);
    canvas.text(flag, QString::number(*goal), *goal < 100 ? 0.22 : 0.13, theme().panel);
}

/// Paints a layer of a jug where the jug is held. Unless it is tipped or turned, that is a sprite with this key.
void paint_layer(Canvas& canvas, quint64 key, const QRectF& area, const JugPose& pose,
                 const std::function<void(Canvas&)>& draw) {
    if (pose.tilt != 0 || pose.facing != -1) {
        const Scoped scoped(canvas);
        scoped->setTransform(pose.transform(area), true);
        return draw(canvas);
    }
    const QRectF with_handle = area.adjusted(0, 0, 0.3, 0);
    const auto draw_at_origin = [&](Canvas& sprite) {
        const Scoped scoped(sprite, -area.topLeft());
        draw(sprite);
    };
    canvas.stamp(key, area.topLeft() + pose.shift, draw_at_origin, with_handle.size());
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
    canvas.box({-0.1, -0.05, width + 0.2, counter + 1.3}, 0.2, wall_colour());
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

QColor water_colour() {
    return theme().pick(0x3f9be8, 0x3b8fdc);
}

QTransform JugPose::transform(const QRectF& area) const {
    const QPointF middle = area.center();
    return QTransform::fromTranslate(middle.x() + shift.x(), middle.y() + shift.y())
        .rotate(tilt)
        .translate(-middle.x(), -middle.y());
}

QPointF lip_of(const QRectF& area, const JugPose& pose) {
    const double x = area.center().x() + pose.facing * (area.width() / 2 + spout_reach.x());
    return pose.transform(area).map(QPointF(x, area.top() + spout_reach.y()));
}

/// The water covers as much of the picture as it does at rest. The height at which it does is found by bisection.
double water_line(const jugs::Level& level, std::size_t jug, const JugLook& look) {
    constexpr int halvings = 14;  // To well under a pixel.
    const double at_rest = surface_of(level, jug, look.water);
    if (look.pose.tilt == 0) return at_rest + look.pose.shift.y();
    const QRectF area = jug_area(level, jug);
    const QPolygonF corners = look.pose.transform(area).map(QPolygonF(area));
    const double volume = area.width() * (area.bottom() - at_rest);
    double high = corners.boundingRect().top();
    double low = corners.boundingRect().bottom();
    for (int halving = 0; halving < halvings; ++halving) {
        const double middle = (high + low) / 2;
        (area_below(corners, middle) > volume ? high : low) = middle;
    }
    return low;
}

void paint_glass(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const QRectF area = jug_area(level, jug);
    const quint64 key = jug * sprites_per_jug + (look.chosen ? 2 : 0);
    paint_layer(canvas, key, area, look.pose, [&](Canvas& layer) { paint_back(layer, area, look); });
    if (look.water > 0) paint_water(canvas, level, jug, look);
    paint_layer(canvas, key + 1, area, look.pose, [&](Canvas& layer) { paint_front(layer, level, jug, look); });
    paint_goal(canvas, level, jug, look);
}

void paint_plate(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    const QString letter(QChar('A' + static_cast<int>(jug)));
    const QPointF plate(middle_of(jug), counter + 0.28);
    canvas.box({plate - QPointF(0.95, 0.185), QSizeF(1.9, 0.37)}, 0.12,
               look.chosen ? theme().accent : with_alpha(theme().panel, 0.85));
    canvas.text(plate,
                QCoreApplication::translate("Jugs", "%1:  %2 of %3")
                    .arg(letter)
                    .arg(qRound(look.water))
                    .arg(level.capacities[jug]),
                level.capacities[jug] < 1000 ? 0.22 : 0.16, look.chosen ? theme().panel : theme().text);
}

void paint_jug(Canvas& canvas, const jugs::Level& level, std::size_t jug, const JugLook& look) {
    paint_plate(canvas, level, jug, look);
    paint_glass(canvas, level, jug, look);
}

}  // namespace puzzlescope::ui::kitchen
