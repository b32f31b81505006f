#include "ui/boards/board.h"

#include <cmath>
#include <numbers>

namespace puzzlescope::ui {

/// The inverse of QEasingCurve::InOutSine.
double Frame::time() const {
    return std::acos(1 - 2 * progress) / std::numbers::pi;
}

std::size_t Frame::mover(std::size_t count) const {
    for (std::size_t field = 0; field < count; ++field) {
        if (from[field] != to[field]) return field;
    }
    return selection.chosen.value_or(0);
}

QTransform fit_board(const QRectF& bounds, const QRectF& area, double pixel_ratio) {
    constexpr double smallest_snapped = 6;
    double pixels = std::min(area.width() / bounds.width(), area.height() / bounds.height()) * pixel_ratio;
    if (pixels >= smallest_snapped) pixels = std::floor(pixels);
    const double scale = std::max(pixels, 0.01) / pixel_ratio;
    const QPointF origin = QPointF(((area.center() - bounds.center() * scale) * pixel_ratio).toPoint()) / pixel_ratio;
    return {scale, 0, 0, scale, origin.x(), origin.y()};
}

void paint_still(QPainter& painter, const QRectF& area, const Board& board, const model::Position& position) {
    Canvas canvas(painter);
    const Scoped scoped(canvas);
    scoped->setRenderHint(QPainter::Antialiasing);
    scoped->setTransform(fit_board(board.bounds(), area, painter.device()->devicePixelRatioF()), true);
    board.paint_scenery(canvas);
    board.paint_pieces(canvas, {position, position, 1, {}});
}

}  // namespace puzzlescope::ui
