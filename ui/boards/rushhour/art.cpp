#include "ui/boards/rushhour/art.h"

#include "ui/boards/timing.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui::traffic {
namespace {

constexpr quint64 barrier_key = 0;
const QColor goal_red(0xe53e46);
const QColor glass(0x243247);

/// Turns the unit square so that "right" points in the direction.
void face(QPainter& painter, Direction direction) {
    painter.translate(0.5, 0.5);
    painter.rotate(90.0 * (static_cast<double>(index_of(direction)) - 1));
    painter.translate(-0.5, -0.5);
}

QColor colour_of(const rushhour::Vehicle& vehicle, std::size_t index) {
    constexpr std::array<QRgb, 10> paints{0x4f93e8, 0x45b787, 0xe9b63c, 0x9a7be0, 0x39b3c9,
                                          0x9bb84a, 0x6f7fd9, 0xc9a27a, 0xd48ad0, 0x8fa3b8};
    return vehicle.goal ? goal_red : QColor(paints[index % paints.size()]);
}

void paint_chevron(Canvas& canvas, QPointF tip, double size, const QColor& colour) {
    canvas.line({tip + QPointF(-size, -size), tip, tip + QPointF(-size, size)}, colour, size * 0.5);
}

/// Facing right, from x = 0 to its length.
void paint_body(Canvas& canvas, double length, const QColor& paint) {
    const QRectF body(0.07, 0.13, length - 0.14, 0.74);
    if (!canvas.shows_detail()) return canvas.box(body, 0.2, paint);
    const double nose = body.right();
    for (const double x : {length > 1 ? 0.28 : 0.16, nose - (length > 1 ? 0.56 : 0.36)}) {
        canvas.box({x, 0.085, length > 1 ? 0.32 : 0.24, 0.83}, 0.05, QColor(0x14171d));
    }
    QLinearGradient sheen(body.topLeft(), body.bottomLeft());
    sheen.setStops({{0, paint.darker(112)}, {0.35, paint.lighter(110)}, {1, paint.darker(120)}});
    canvas.box(body, length > 2 ? 0.13 : 0.24, sheen, stroke(paint.darker(170), 0.018));
    for (const double y : {0.27, 0.73}) {
        canvas.oval({nose - 0.075, y}, 0.035, 0.07, QColor(0xfff6cf));
        canvas.oval({0.125, y}, 0.022, 0.06, QColor(0x9c1f27));
    }
    if (length > 2) {
        canvas.box({nose - 0.42, 0.21, 0.2, 0.58}, 0.06, glass);
        const QRectF trailer(0.07, 0.11, length - 0.88, 0.78);
        canvas.box(trailer, 0.06, mix(paint, Qt::white, 0.3), stroke(paint.darker(160), 0.018));
        for (int rib = 1; rib * 0.22 < trailer.width() - 0.05; ++rib) {
            canvas.line({{0.07 + rib * 0.22, 0.19}, {0.07 + rib * 0.22, 0.81}}, with_alpha(paint.darker(130), 0.35),
                        0.018);
        }
    } else {
        const QRectF cabin(length * 0.19, 0.205, length * 0.54, 0.59);
        canvas.box(cabin, 0.17, glass);
        canvas.box(cabin.adjusted(length * 0.075, 0.04, -length * 0.125, -0.04), 0.09, paint.lighter(112));
    }
}

QSizeF size_of(int length, bool horizontal) {
    return horizontal ? QSize(length, 1) : QSize(1, length);
}

/// `heading` is on the screen.
void paint_at_origin(Canvas& canvas, const rushhour::Vehicle& vehicle, const QColor& paint, Direction heading,
                     bool chosen) {
    const double length = vehicle.length;
    const QRectF area(QPointF(), size_of(vehicle.length, is_horizontal(heading)));
    canvas.box(inset(area, 0.08).translated(0.02, 0.05), 0.22, with_alpha(Qt::black, 0.28));
    if (chosen) canvas.box(inset(area, 0.025), 0.26, with_alpha(Qt::white, 0.25), stroke(Qt::white, 0.05));
    {
        const Scoped scoped(canvas, area.center());
        scoped->rotate(is_horizontal(heading) ? 0 : 90);
        scoped->scale(sign_of(heading), 1);  // Not a half turn, which would put the sheen on the other side.
        scoped->translate(-length / 2, -0.5);
        paint_body(canvas, length, paint);
    }
    const auto behind_nose = [&](double by) { return area.center() + step_of(heading) * (length / 2 - by); };
    if (vehicle.goal && length > 1) canvas.shape(star(behind_nose(length > 2 ? 0.64 : 0.33), 0.13), Qt::white);
    const QString name = QString::fromStdString(vehicle.name).left(3);
    const double shift = length > 2 ? -0.33 : -0.065 * length;
    const double size = (name.size() == 1 ? 0.36 : 0.26) * (length > 1 ? 1 : 0.8);
    canvas.text(area.center() + step_of(heading) * shift, name, size,
                vehicle.goal ? QColor(Qt::white) : QColor(0x17202e));
}

void paint_copy(Canvas& canvas, const rushhour::Level& level, std::size_t index, QPointF corner, bool chosen,
                double leap) {
    const rushhour::Vehicle& vehicle = level.vehicles[index];
    const Direction onward = vehicle.horizontal ? Direction::right : Direction::down;
    const bool reversed = vehicle.goal && sign_of(level.goal.direction) < 0;
    const Direction heading = canvas.orientation().on_screen(reversed ? opposite(onward) : onward);
    const QSizeF size = size_of(vehicle.length, vehicle.horizontal);
    if (leap > 0) {
        const QRectF shadow = inset({corner, size}, 0.08).translated(canvas.up() * -0.2 * leap);
        canvas.box(shadow, 0.24, with_alpha(Qt::black, 0.35 * leap));
    }
    const double growth = 1 + 0.2 * leap;
    const auto draw = [&](Canvas& sprite) {
        paint_at_origin(sprite, vehicle, colour_of(vehicle, index), heading, chosen);
    };
    canvas.stamp(barrier_key + 1 + index * 2 + (chosen ? 1 : 0), corner + canvas.up() * 0.14 * leap, draw, size,
                 QTransform::fromScale(growth, growth));
}

/// On a pole that stands at the origin. Its ripples run on by one wave for each 1 of `time`.
void paint_flag(Canvas& canvas, double time) {
    constexpr int columns = 4;
    constexpr int rows = 3;
    constexpr double square = 0.09;
    constexpr double top = -0.46;
    const auto point = [&](int column, int row) {
        const double ripple = 0.008 * column * timing::swing(column / 5.0 - time, 1);
        return QPointF(column * square, top + row * square + ripple);
    };
    const QColor black(0x14171d);
    const QColor pole(0x9aa6b8);
    QList<QPointF> cloth;
    for (int column = 0; column <= columns; ++column) cloth << point(column, 0);
    for (int column = columns; column >= 0; --column) cloth << point(column, rows);
    canvas.polygon(cloth, Qt::white, stroke(pole, 0.02));
    for (int column = 0; column < columns; ++column) {
        for (int row = column % 2; row < rows; row += 2) {
            canvas.polygon(
                {point(column, row), point(column + 1, row), point(column + 1, row + 1), point(column, row + 1)},
                black);
        }
    }
    canvas.line({{0, 0}, {0, top}}, pole, 0.035);
    canvas.disc({0, top}, 0.035, QColor(0xffc629));
}

void paint_edge(Canvas& canvas, const rushhour::Level& level) {
    const QRectF lot = lot_of(level);
    if (!level.wrap) {
        const QColor kerb = theme().pick(0xb4bcc9, 0x566073);
        canvas.box(inset(lot, -0.24).translated(canvas.up() * -0.05), 0.28, kerb.darker(135));
        return canvas.box(inset(lot, -0.24), 0.28, kerb);
    }
    // Each lane runs on past the edge, to show that it comes round again.
    for (const Direction side : directions) {
        for (int lane = 0; lane < (is_horizontal(side) ? level.rows : level.columns); ++lane) {
            const int end = sign_of(side) < 0 ? -1 : is_horizontal(side) ? level.columns : level.rows;
            const Scoped scoped(canvas, corner_of(is_horizontal(side) ? Cell{end, lane} : Cell{lane, end}));
            face(canvas.painter(), side);
            QLinearGradient fade({0, 0}, {0.46, 0});
            fade.setStops({{0, with_alpha(theme().pick(0x596273, 0x3d4553), 0.6)},
                           {1, with_alpha(theme().pick(0x596273, 0x3d4553), 0)}});
            scoped->fillRect(QRectF(0, 0.05, 0.46, 0.9), fade);
            if (canvas.shows_detail()) paint_chevron(canvas, {0.27, 0.5}, 0.09, with_alpha(theme().text, 0.45));
        }
    }
}

}  // namespace

void paint_lot(Canvas& canvas, const rushhour::Level& level) {
    const QColor road = theme().pick(0x596273, 0x303743);
    paint_edge(canvas, level);
    canvas.box(lot_of(level), level.wrap ? 0 : 0.08, road);
    if (!level.wrap && !lot_of(level).contains(centre_of(ahead(level.goal.at, level.goal.direction)))) {
        const Scoped scoped(canvas, corner_of(level.goal.at));
        face(canvas.painter(), level.goal.direction);
        canvas.box({0.9, 0.04, 0.55, 0.92}, 0.04, road);
        paint_chevron(canvas, {1.33, 0.5}, 0.13, Qt::white);
    }
    const QColor line = with_alpha(Qt::white, 0.1);
    for (int x = 1; x < level.columns; ++x) canvas.line({corner_of({x, 0}), corner_of({x, level.rows})}, line, 0.02);
    for (int y = 1; y < level.rows; ++y) canvas.line({corner_of({0, y}), corner_of({level.columns, y})}, line, 0.02);
    for (const Cell wall : level.walls) canvas.stamp(barrier_key, corner_of(wall), paint_barrier);
    const Scoped scoped(canvas, corner_of(level.goal.at));
    paint_goal_markings(canvas, level.goal.direction);
}

void paint_barrier(Canvas& canvas) {
    const QRectF block = inset(rect_of({}), 0.06);
    canvas.box(block.translated(0.01, 0.04), 0.12, with_alpha(Qt::black, 0.3));
    canvas.box(block, 0.12, QColor(0xb4bcc9), stroke(QColor(0x7d8796), 0.02));
    canvas.box(inset(block, 0.1), 0.08, QColor(0x5d4a3a));
    for (const QPointF leaf : {QPointF(0.37, 0.6), QPointF(0.63, 0.6), QPointF(0.37, 0.38), QPointF(0.63, 0.38)}) {
        canvas.disc(leaf, 0.19, QColor(0x35875a));
    }
    canvas.disc({0.48, 0.46}, 0.18, QColor(0x4ba572));
}

void paint_goal_markings(Canvas& canvas, Direction direction) {
    const Scoped scoped(canvas);
    face(canvas.painter(), direction);
    canvas.box(inset(rect_of({}), 0.04), 0.08, with_alpha(goal_red, 0.4));
    for (const double x : {0.4, 0.68}) paint_chevron(canvas, {x, 0.5}, 0.18, with_alpha(Qt::white, 0.9));
}

void paint_gate(Canvas& canvas, const rushhour::Goal& goal) {
    const Scoped scoped(canvas, corner_of(goal.at));
    face(canvas.painter(), goal.direction);
    for (int square = 0; square < 20; ++square) {
        const int row = square / 2;
        scoped->fillRect(QRectF(0.91 + square % 2 * 0.09, 0.05 + row * 0.09, 0.09, 0.09),
                         (row + square) % 2 == 0 ? QColor(Qt::white) : QColor(0x14171d));
    }
    for (const double y : {0.03, 0.97}) {
        canvas.line({{0.1, y}, {1, y}}, goal_red, 0.05);
        canvas.disc({1, y}, 0.085, goal_red, stroke(Qt::white, 0.025));
    }
}

void paint_flags(Canvas& canvas, const rushhour::Goal& goal, double win) {
    const double size = timing::pop(timing::part(win, 0, 0.12));
    if (size <= 0 || !canvas.shows_detail()) return;
    const double waving = timing::arch(win) * timing::swing(win, 5);
    const QPointF line = centre_of(goal.at) + step_of(goal.direction) / 2;
    const QPointF forward = canvas.orientation().on_screen(step_of(goal.direction));
    const Upright upright(canvas, QRectF(line, QSizeF(0, 0)));
    for (const double side : {-1.0, 1.0}) {
        const QPointF post = QPointF(-forward.y(), forward.x()) * side * 0.47;
        // No flag hides the lane: one that is below it on the screen stands lower, and one beside it flies away from
        // it.
        const QPointF foot = post.y() > 0 ? post + QPointF(0, 0.5) : post;
        const double fly = forward.x() != 0 ? forward.x() : std::copysign(1.0, post.x());
        const Scoped scoped(canvas, foot);
        scoped->scale(fly * size, size);
        scoped->rotate(22 * waving);
        paint_flag(canvas, 5 * win);
    }
}

void paint_vehicle(Canvas& canvas, const rushhour::Level& level, std::size_t index, QPointF corner, bool chosen,
                   double leap) {
    if (!level.wrap) return paint_copy(canvas, level, index, corner, chosen, leap);
    const rushhour::Vehicle& vehicle = level.vehicles[index];
    const double lane = vehicle.horizontal ? level.columns : level.rows;
    double& offset = vehicle.horizontal ? corner.rx() : corner.ry();
    offset -= std::floor(offset / lane) * lane;
    if (offset + vehicle.length <= lane) return paint_copy(canvas, level, index, corner, chosen, leap);

    // Beyond the edge it is a ghost, which leads the eye to the other side.
    const QPointF lap = vehicle.horizontal ? QPointF(lane, 0) : QPointF(0, lane);
    for (const auto& [margin, opacity] : {std::pair(0.42, 0.22), std::pair(0.0, 1.0)}) {
        const Scoped scoped(canvas);
        scoped->setClipRect(inset(lot_of(level), -margin), Qt::IntersectClip);
        scoped->setOpacity(opacity);
        paint_copy(canvas, level, index, corner, chosen, leap);
        paint_copy(canvas, level, index, corner - lap, chosen, leap);
    }
}

}  // namespace puzzlescope::ui::traffic
