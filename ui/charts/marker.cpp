#include "ui/charts/marker.h"

#include <cmath>
#include <numbers>

#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {
namespace {

struct Shape {
    int corners;
    double turn;   ///< Of the first corner from the top, in corners.
    double outer;  ///< Radii, chosen so that all shapes look equally heavy.
    double inner;  ///< Of every second corner.
};

constexpr std::array<Shape, 6> shapes{{{20, 0, 1, 1},
                                       {4, 0.5, 1.25, 1.25},
                                       {3, 0, 1.35, 1.35},
                                       {4, 0, 1.25, 1.25},
                                       {3, 0.5, 1.35, 1.35},
                                       {10, 0, 1.4, 0.65}}};

}  // namespace

QColor series_colour(int series) {
    return series == reference_series ? theme().text : theme().series(static_cast<std::size_t>(series));
}

void paint_marker(QPainter& painter, int series, QPointF centre, double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (series == reference_series) {
        painter.setPen(QPen(series_colour(series), 1.5, Qt::DotLine));
        painter.drawLine(centre - QPointF(radius * 1.5, 0), centre + QPointF(radius * 1.5, 0));
    } else {
        const Shape& shape = shapes[static_cast<std::size_t>(series) % shapes.size()];
        QPolygonF outline;
        for (int corner = 0; corner < shape.corners; ++corner) {
            const double angle = 2 * std::numbers::pi * (corner + shape.turn) / shape.corners;
            const double reach = radius * (corner % 2 == 0 ? shape.outer : shape.inner);
            outline << centre + reach * QPointF(std::sin(angle), -std::cos(angle));
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(series_colour(series));
        painter.drawPolygon(outline);
    }
    painter.restore();
}

QIcon marker_icon(int series) {
    return painted_icon([series](QPainter& painter, const QRect& box, QIcon::Mode /*mode*/) {
        paint_marker(painter, series, QRectF(box).center(), std::min(box.width(), box.height()) * 0.3);
    });
}

}  // namespace puzzlescope::ui
