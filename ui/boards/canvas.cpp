#include "ui/boards/canvas.h"

#include <numbers>

namespace puzzlescope::ui {
namespace {

/// The same scale with no turn, and the origin at the top left of the area as it is seen.
QTransform upright_on(const QTransform& turned, const QRectF& area) {
    const QPointF origin = turned.mapRect(area).topLeft();
    const double across = std::hypot(turned.m11(), turned.m21());
    const double down = std::hypot(turned.m12(), turned.m22());
    return {across, 0, 0, down, origin.x(), origin.y()};
}

/// With a margin of this many pixels all round.
QPixmap make_sprite(const std::function<void(Canvas&)>& draw, QSizeF size, double scale, int margin) {
    QPixmap sprite(qCeil(size.width() * scale) + 2 * margin, qCeil(size.height() * scale) + 2 * margin);
    sprite.fill(Qt::transparent);
    QPainter painter(&sprite);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setTransform(QTransform(scale, 0, 0, scale, margin, margin));
    Canvas canvas(painter);
    draw(canvas);
    painter.end();
    return sprite;
}

}  // namespace

Upright::Upright(Canvas& canvas, const QRectF& area) : Scoped(canvas) {
    canvas.painter().setTransform(upright_on(canvas.painter().transform(), area));
}

double scatter(Cell cell, unsigned salt) {
    unsigned hash =
        static_cast<unsigned>(cell.x) * 73856093U ^ static_cast<unsigned>(cell.y) * 19349663U ^ salt * 83492791U;
    hash = (hash ^ hash >> 13) * 0x5bd1e995U;
    return (hash >> 16) / 65536.0;
}

double Canvas::cells_for(double pixels) const {
    return pixels / std::hypot(painter_.transform().m11(), painter_.transform().m21());
}

void Canvas::box(const QRectF& rect, double radius, const QBrush& brush, const QPen& pen) {
    painter_.setBrush(brush);
    painter_.setPen(pen);
    painter_.drawRoundedRect(rect, radius, radius);
}

void Canvas::disc(QPointF centre, double radius, const QBrush& brush, const QPen& pen) {
    painter_.setBrush(brush);
    painter_.setPen(pen);
    painter_.drawEllipse(centre, radius, radius);
}

void Canvas::oval(QPointF centre, double half_width, double half_height, const QBrush& brush) {
    painter_.setBrush(brush);
    painter_.setPen(Qt::NoPen);
    painter_.drawEllipse(centre, half_width, half_height);
}

void Canvas::shape(const QPainterPath& path, const QBrush& brush, const QPen& pen) {
    painter_.setBrush(brush);
    painter_.setPen(pen);
    painter_.drawPath(path);
}

void Canvas::polygon(const QList<QPointF>& points, const QBrush& brush, const QPen& pen) {
    painter_.setBrush(brush);
    painter_.setPen(pen);
    painter_.drawPolygon(QPolygonF(points));
}

void Canvas::line(const QList<QPointF>& points, const QColor& colour, double width) {
    painter_.setPen(stroke(colour, width));
    painter_.drawPolyline(QPolygonF(points));
}

void Canvas::arrow(QLineF line, const QColor& colour, double width) {
    if (line.length() < width) return;
    const QPointF along = (line.p2() - line.p1()) / line.length() * width;
    const QPointF across(-along.y(), along.x());
    const QPointF neck = line.p2() - along * 2.6;
    this->line({line.p1(), neck}, colour, width);
    polygon({line.p2(), neck + across * 1.5, neck - across * 1.5}, colour, stroke(colour, width / 2));
}

void Canvas::text(QPointF centre, const QString& text, double size, const QColor& colour, bool bold) {
    constexpr int font_pixels = 64;
    if (size * cell_pixels() < 4) return;
    const Upright scoped(*this, QRectF(centre, QSizeF(0, 0)));
    scoped->scale(size / font_pixels, size / font_pixels);
    QFont font = painter_.font();
    font.setPixelSize(font_pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    scoped->setFont(font);
    scoped->setPen(colour);
    const QFontMetricsF metrics(font);
    scoped->drawText(QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2), text);
}

void Canvas::stamp(quint64 key, QPointF corner, const std::function<void(Canvas&)>& draw, QSizeF size,
                   const QTransform& warp) {
    const QRectF area(corner, size);
    if (sprites_ != nullptr && !shows(inset(area, -0.25))) return;
    const QSizeF seen = orientation().is_sideways() ? size.transposed() : size;
    const QTransform turned = painter_.transform();
    const QTransform from_middle = QTransform::fromTranslate(seen.width() / 2, seen.height() / 2);
    QTransform placed = from_middle.inverted() * warp * from_middle * upright_on(turned, area);
    if (sprites_ == nullptr) {
        const Scoped scoped(*this);
        scoped->setTransform(placed);
        return draw(*this);
    }

    const double scale = cell_pixels();
    const int margin = qCeil(scale / 4);
    QPixmap& sprite = (*sprites_)[key];
    if (sprite.isNull()) sprite = make_sprite(draw, seen, scale, margin);
    // In the sprite's own pixels and without antialiasing, one that is not warped is simply copied.
    painter_.setTransform(placed.scale(1 / scale, 1 / scale));
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.setRenderHint(QPainter::SmoothPixmapTransform, !warp.isIdentity());
    painter_.drawPixmap(-margin, -margin, sprite);
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setTransform(turned);
}

QPen stroke(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QBrush shaded(const QRectF& rect, const QColor& top, const QColor& bottom) {
    QLinearGradient gradient(rect.topLeft(), rect.bottomLeft());
    gradient.setStops({{0, top}, {1, bottom}});
    return gradient;
}

QPainterPath star(QPointF centre, double radius) {
    QPolygonF points;
    for (int i = 0; i < 10; ++i) {
        const double angle = i * std::numbers::pi / 5;
        points << centre + QPointF(std::sin(angle), -std::cos(angle)) * (i % 2 == 0 ? radius : radius * 0.46);
    }
    QPainterPath path;
    path.addPolygon(points);
    path.closeSubpath();
    return path;
}

}  // namespace puzzlescope::ui
