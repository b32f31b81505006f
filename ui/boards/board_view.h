// The widget that shows any board, and moves its pieces smoothly.
#pragma once

#include <QTimer>
#include <QVariantAnimation>
#include <QWidget>

#include "ui/boards/camera.h"
#include "ui/boards/orientation.h"
#include "ui/boards/overlay.h"
#include "ui/boards/win_clock.h"

namespace puzzlescope::ui {

class BoardView : public QWidget {
    Q_OBJECT

public:
    BoardView();

    /// Shows the puzzle's start, or nothing if it is null.
    void set_puzzle(const model::PuzzlePtr& puzzle);
    /// A new board starts unturned.
    void set_board(BoardPtr board, model::Position position = {});
    /// Another version of the same board, seen from the same place.
    void replace_board(BoardPtr board);
    [[nodiscard]] const BoardPtr& board() const { return board_; }

    /// Each of these finishes the motion under way first, so input never has to wait. A motion that wins the game is
    /// followed by the board's win.
    void show_position(model::Position position);
    /// With no time, this is a jump, and shows only the picture that a win ends on.
    void animate_to(model::Position position, int milliseconds);
    /// With no time, the mouse has carried the pieces there, so a win plays at once.
    void animate_through(std::vector<model::Position> positions, int milliseconds);
    /// Where the pieces are, or will be when they come to rest.
    [[nodiscard]] const model::Position& position() const { return path_.back(); }
    [[nodiscard]] bool is_moving() const { return motion_.state() == QAbstractAnimation::Running; }
    [[nodiscard]] bool is_playing_win() const { return win_.is_running(); }

    void set_overlay(Overlay overlay);
    [[nodiscard]] const Overlay& overlay() const { return overlay_; }
    void set_selection(Selection selection);
    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const;

    /// Does nothing to a board that cannot turn.
    void set_orientation(Orientation orientation);
    [[nodiscard]] Orientation orientation() const { return orientation_; }

    /// Has a board whose cells would be too small to play on start close up, around its player.
    void allow_close_up() { may_close_up_ = true; }
    /// About the player, or else the middle. A factor of 0 shows the whole board.
    void zoom_by(double factor);
    /// By a quarter of the view.
    void pan_towards(Direction direction);

    /// From the board's coordinates to the widget's.
    [[nodiscard]] QTransform transform() const { return orientation_.transform() * camera_.transform(); }
    [[nodiscard]] QSize sizeHint() const override { return {150, 130}; }

    /// Turns motion on or off for every board.
    static void allow_motion(bool allowed);
    [[nodiscard]] static bool is_motion_allowed();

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
    void hideEvent(QHideEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void start_motion(std::vector<model::Position> positions, int milliseconds);
    /// If the last step won the game.
    void play_win();
    [[nodiscard]] bool may_animate() const;
    void fit_camera();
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
    WinClock win_;
    Overlay overlay_;
    Selection selection_;
    Selection painted_selection_;  ///< The lifted piece, as it was last seen.
    Selection held_;               ///< The same, when the motion began.

    QTimer rest_;

    Orientation orientation_;
    Camera camera_;  ///< It looks at the board as that is turned.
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
