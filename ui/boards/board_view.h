// The widget that shows any board, and moves its pieces smoothly.
#pragma once

#include <QTimer>
#include <QVariantAnimation>
#include <QWidget>

#include "ui/boards/camera.h"
#include "ui/boards/orientation.h"
#include "ui/boards/overlay.h"

namespace puzzlescope::ui {

class BoardView : public QWidget {
    Q_OBJECT

public:
    BoardView();

    /// Shows the puzzle's start, or nothing if it is null.
    void set_puzzle(const model::PuzzlePtr& puzzle);
    void set_board(BoardPtr board, model::Position position = {});
    /// Another version of the same board, seen from the same place.
    void replace_board(BoardPtr board);
    [[nodiscard]] const BoardPtr& board() const { return board_; }

    /// Each of these finishes the motion under way first, so input never has to wait.
    void show_position(model::Position position);
    void animate_to(model::Position position, int milliseconds);
    void animate_through(std::vector<model::Position> positions, int milliseconds);
    /// Where the pieces are, or will be when they come to rest.
    [[nodiscard]] const model::Position& position() const { return path_.back(); }
    [[nodiscard]] bool is_moving() const { return motion_.state() == QAbstractAnimation::Running; }

    void set_overlay(Overlay overlay);
    [[nodiscard]] const Overlay& overlay() const { return overlay_; }
    void set_selection(Selection selection);
    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const;

    void set_orientation(Orientation orientation) { orientation_ = orientation; }
    [[nodiscard]] Orientation orientation() const { return orientation_; }

    /// Has a board whose cells would be too small to play on start close up, around its player.
    void allow_close_up() { may_close_up_ = true; }
    /// About the player, or else the middle. A factor of 0 shows the whole board.
    void zoom_by(double factor);
    /// By a quarter of the view.
    void pan_towards(Direction direction);

    /// From the board's coordinates to the widget's.
    [[nodiscard]] QTransform transform() const { return camera_.transform(); }
    [[nodiscard]] QSize sizeHint() const override { return {150, 130}; }

    /// Turns motion on or off for every board.
    static void allow_motion(bool allowed);

signals:
    /// The left button, in the board's coordinates.
    void pressed(QPointF point);
    void dragged(QPointF point);
    void released(QPointF point);
    void right_clicked();
    /// The board has come to rest, and accessibleDescription() says what it shows.
    void described();

protected:
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void aim_camera();
    /// Keeps the player within this share of the view.
    void follow(const Frame& frame, double share);
    bool zoom_at(double factor, QPointF anchor);
    void pan_by(QPointF pixels);
    void refresh_scenery();
    void paint_whereabouts(QPainter& painter) const;
    void describe();
    [[nodiscard]] Frame frame() const;

    BoardPtr board_;
    std::vector<model::Position> path_ =
        std::vector<model::Position>(1);  ///< The positions that the motion passes through.
    QVariantAnimation motion_;
    Overlay overlay_;
    Selection selection_;

    QTimer rest_;

    Orientation orientation_;
    Camera camera_;
    bool may_close_up_ = false;
    bool is_aimed_by_user_ = false;
    QPointF grip_;  ///< Where the mouse last was while panning.
    bool has_panned_ = false;
    std::optional<QPointF> pointer_;  ///< In cells.

    QPixmap scenery_;     ///< Of what is in sight, and some way around it.
    QRect scenery_area_;  ///< In device pixels from the board's origin.
    double scenery_scale_ = 0;
    bool scenery_is_dark_ = false;
    Sprites sprites_;
};

}  // namespace puzzlescope::ui
