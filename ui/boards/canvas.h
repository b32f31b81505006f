// A painter whose unit is one cell, with the few shapes that all the art is made of. On a board that is turned, shapes
// turn with it, but text, stamps and whatever is drawn within an Upright stay upright and unmirrored.
#pragma once

#include <functional>

#include <QHash>
#include <QPainter>
#include <QPainterPath>
#include <QtMath>

#include "core/model/geometry.h"
#include "ui/boards/orientation.h"

namespace puzzlescope::ui {

inline QPointF corner_of(Cell cell) {
    return {static_cast<double>(cell.x), static_cast<double>(cell.y)};
}
inline QPointF centre_of(Cell cell) {
    return corner_of(cell) + QPointF(0.5, 0.5);
}
inline QRectF rect_of(Cell cell) {
    return {corner_of(cell), QSizeF(1, 1)};
}
inline QRectF inset(const QRectF& rect, double by) {
    return rect.adjusted(by, by, -by, -by);
}
inline QPointF step_of(Direction direction) {
    return corner_of(ahead({}, direction));
}
inline Cell cell_under(QPointF point) {
    return {qFloor(point.x()), qFloor(point.y())};
}

template <class T>
T between(const T& from, const T& to, double progress) {
    return from + (to - from) * progress;
}

/// A fixed number from 0 to 1 for each cell, to keep scenery from looking stamped out.
double scatter(Cell cell, unsigned salt = 0);

/// Pictures of pieces, good for one scale, one orientation and one theme.
using Sprites = QHash<quint64, QPixmap>;

class Canvas {
public:
    /// Without sprites, everything is drawn as vectors, as an export wants.
    explicit Canvas(QPainter& painter, Sprites* sprites = nullptr) : painter_(painter), sprites_(sprites) {}

    [[nodiscard]] QPainter& painter() { return painter_; }
    /// Whether a cell is large enough on the screen for fine lines to be seen.
    [[nodiscard]] bool shows_detail() const { return cell_pixels() >= 11; }
    /// Whether a cell is so small that only its colour can be seen.
    [[nodiscard]] bool shows_specks() const { return cell_pixels() < 3; }

    /// Whether any of this is on the device. A board that is zoomed in has thousands of cells that are not.
    [[nodiscard]] bool shows(const QRectF& rect) const {
        return painter_.transform().mapRect(rect).intersects(painter_.window());
    }
    /// How many cells this many of the screen's logical pixels are.
    [[nodiscard]] double cells_for(double pixels) const;
    /// How the board is turned on the screen. Within an Upright, it is not.
    [[nodiscard]] Orientation orientation() const { return Orientation::of(painter_.transform()); }
    /// The step on the board that goes one cell up the screen.
    [[nodiscard]] QPointF up() const { return step_of(orientation().on_board(Direction::up)); }

    void box(const QRectF& rect, double radius, const QBrush& brush, const QPen& pen = Qt::NoPen);
    void disc(QPointF centre, double radius, const QBrush& brush, const QPen& pen = Qt::NoPen);
    void oval(QPointF centre, double half_width, double half_height, const QBrush& brush);
    void shape(const QPainterPath& path, const QBrush& brush, const QPen& pen = Qt::NoPen);
    void polygon(const QList<QPointF>& points, const QBrush& brush, const QPen& pen = Qt::NoPen);
    void line(const QList<QPointF>& points, const QColor& colour, double width);
    void arrow(QLineF line, const QColor& colour, double width);
    /// Centred on the point; `size` is the height of the font.
    void text(QPointF centre, const QString& text, double size, const QColor& colour, bool bold = true);

    /// Draws, as within an Upright on the rectangle of this corner and size, something that always looks the same for
    /// this key and stays within a quarter of a cell of the rectangle. A board may have thousands of these. `warp`
    /// scales or turns the picture about its middle.
    void stamp(quint64 key, QPointF corner, const std::function<void(Canvas&)>& draw, QSizeF size = {1, 1},
               const QTransform& warp = {});

private:
    [[nodiscard]] double cell_pixels() const { return std::sqrt(std::abs(painter_.deviceTransform().determinant())); }

    QPainter& painter_;
    Sprites* sprites_;
};

QPen stroke(const QColor& colour, double width);
/// From the top of the rectangle to its bottom.
QBrush shaded(const QRectF& rect, const QColor& top, const QColor& bottom);
QPainterPath star(QPointF centre, double radius);

/// Saves the painter's state for the length of a scope.
class Scoped {
public:
    explicit Scoped(Canvas& canvas, QPointF origin = {}) : painter_(canvas.painter()) {
        painter_.save();
        painter_.translate(origin);
    }
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;
    ~Scoped() { painter_.restore(); }

    QPainter* operator->() const { return &painter_; }

private:
    QPainter& painter_;
};

/// For art that has an up. For the length of a scope, x goes right and y goes down the screen however the board is
/// turned, and the origin is the corner of an area of the board that is at the top left of it on the screen.
class Upright : public Scoped {
public:
    Upright(Canvas& canvas, const QRectF& area);
    /// On the cell that has this corner.
    Upright(Canvas& canvas, QPointF corner) : Upright(canvas, QRectF(corner, QSizeF(1, 1))) {}
};

}  // namespace puzzlescope::ui
