// Which part of a board is in sight, and how large.
#pragma once

#include <optional>

#include <QRectF>
#include <QTransform>

namespace puzzlescope::ui {

/// It shows the whole board until it is zoomed in, and never looks past the board's edges.
class Camera {
public:
    /// `bounds` is in cells, and `view` in pixels.
    void set_scene(const QRectF& bounds, QSizeF view, double pixel_ratio);

    /// From cells to pixels.
    [[nodiscard]] QTransform transform() const;
    /// In pixels.
    [[nodiscard]] double cell() const { return std::max(cell_, fitting_cell()); }
    /// The point that is in the middle of the view, in cells.
    [[nodiscard]] QPointF middle() const { return middle_; }
    [[nodiscard]] bool shows_whole() const { return cell_ <= fitting_cell(); }

    void show_whole() { cell_ = 0; }
    /// Keeps what is at `anchor` there. Says whether anything changed.
    bool zoom(double factor, QPointF anchor);
    void pan(QPointF pixels) { look_at(middle_ - pixels / cell()); }
    void look_at(QPointF point);
    /// Moves as little as keeps the point within this share of the view, about its middle.
    void follow(QPointF point, double share);

private:
    [[nodiscard]] double fitting_cell() const;

    QRectF bounds_{0, 0, 1, 1};
    QSizeF view_{1, 1};
    double pixel_ratio_ = 1;
    double cell_ = 0;
    QPointF middle_;  ///< In cells.
};

}  // namespace puzzlescope::ui
