#include "ui/boards/rushhour/art.h"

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

QSizeF size_of(const rushhour::Vehicle& vehicle) {
    return vehicle.horizontal ? QSize(vehicle.length, 1) : QSize(1, vehicle.length);
}

void paint_at_origin(Canvas& canvas, const rushhour::Level& level, std::size_t index, bool chosen) {
    const rushhour::Vehicle& vehicle = level.vehicles[index];
    const double length = vehicle.length;
    const QPointF along = vehicle.horizontal ? QPointF(1, 0) : QPointF(0, 1);
    const QRectF area(QPointF(), size_of(vehicle));
    const bool reversed = vehicle.goal && sign_of(level.goal.direction) < 0;
    canvas.box(inset(area, 0.08).translated(0.02, 0.05), 0.22, with_alpha(Qt::black, 0.28));
    if (chosen) canvas.box(inset(area, 0.025), 0.26, with_alpha(Qt::white, 0.25), stroke(Qt::white, 0.05));
    {
        const Scoped scoped(canvas, area.center());
        scoped->rotate((vehicle.horizontal ? 0 : 90) + (reversed ? 180 : 0));
        scoped->translate(-length / 2, -0.5);
        paint_body(canvas, length, colour_of(vehicle, index));
        if (vehicle.goal && length > 1) canvas.shape(star({length - (length > 2 ? 0.64 : 0.33), 0.5}, 0.13), Qt::white);
    }
    const QString name = QString::fromStdString(vehicle.name).left(3);
    const double shift = (length > 2 ? -0.33 : -0.065 * length) * (reversed ? -1 : 1);
    const double size = (name.size() == 1 ? 0.36 : 0.26) * (length > 1 ? 1 : 0.8);
    canvas.text(area.center() + along * shift, name, size, vehicle.goal ? QColor(Qt::white) : QColor(0x17202e));
}

void paint_copy(Canvas& canvas, const rushhour::Level& level, std::size_t index, QPointF corner, bool chosen) {
    const auto draw = [&](Canvas& sprite) { paint_at_origin(sprite, level, index, chosen); };
    canvas.stamp(barrier_key + 1 + index * 2 + (chosen ? 1 : 0), corner, draw, size_of(level.vehicles[index]));
}

void paint_edge(Canvas& canvas, const rushhour::Level& level) {
    const QRectF lot = lot_of(level);
    if (!level.wrap) {
        const QColor kerb = theme().pick(0xb4bcc9, 0x566073);
        canvas.box(inset(lot, -0.24).translated(0, 0.05), 0.28, kerb.darker(135));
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

void paint_vehicle(Canvas& canvas, const rushhour::Level& level, std::size_t index, QPointF corner, bool chosen) {
    if (!level.wrap) return paint_copy(canvas, level, index, corner, chosen);
    const rushhour::Vehicle& vehicle = level.vehicles[index];
    const double lane = vehicle.horizontal ? level.columns : level.rows;
    double& offset = vehicle.horizontal ? corner.rx() : corner.ry();
    offset -= std::floor(offset / lane) * lane;
    if (offset + vehicle.length <= lane) return paint_copy(canvas, level, index, corner, chosen);

    // Beyond the edge it is a ghost, which leads the eye to the other side.
    const QPointF lap = vehicle.horizontal ? QPointF(lane, 0) : QPointF(0, lane);
    for (const auto& [margin, opacity] : {std::pair(0.42, 0.22), std::pair(0.0, 1.0)}) {
        const Scoped scoped(canvas);
        scoped->setClipRect(inset(lot_of(level), -margin), Qt::IntersectClip);
        scoped->setOpacity(opacity);
        paint_copy(canvas, level, index, corner, chosen);
        paint_copy(canvas, level, index, corner - lap, chosen);
    }
}

}  // namespace puzzlescope::ui::traffic
