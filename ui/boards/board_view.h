// The widget that shows any board, and moves its pieces smoothly.
#pragma once

#include <QVariantAnimation>
#include <QWidget>

#include "ui/boards/overlay.h"

namespace puzzlescope::ui {

class BoardView : public QWidget {
    Q_OBJECT

public:
    BoardView();

    /// Shows the puzzle's start, or nothing if it is null.
    void set_puzzle(const model::PuzzlePtr& puzzle);
    void set_board(BoardPtr board, model::Position position = {});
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

    /// Has a board whose cells would be too small to play on shown close up, around its leading piece. The mouse's
    /// wheel then goes between that and the whole board.
    void allow_close_up() { may_close_up_ = true; }

    /// From the board's coordinates to the widget's.
    [[nodiscard]] QTransform transform() const;
    [[nodiscard]] QSize sizeHint() const override { return {240, 240}; }

    /// Turns motion on or off for every board.
    static void allow_motion(bool allowed);

signals:
    /// The left button, in the board's coordinates.
    void pressed(QPointF point);
    void dragged(QPointF point);
    void released(QPointF point);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] bool is_close_up() const;
    /// Moves the close-up if the leading piece has come near its edge.
    void keep_in_sight();
    [[nodiscard]] QRect scenery_area() const;
    void refresh_scenery();
    [[nodiscard]] Frame frame() const;

    BoardPtr board_;
    std::vector<model::Position> path_ =
        std::vector<model::Position>(1);  ///< The positions that the motion passes through.
    QVariantAnimation motion_;
    Overlay overlay_;
    Selection selection_;

    bool may_close_up_ = false;
    bool wants_whole_ = false;
    QPointF middle_;  ///< Of the close-up, in cells.

    QPixmap scenery_;  ///< Of the whole board, even in a close-up.
    bool scenery_is_dark_ = false;
    Sprites sprites_;
};

}  // namespace puzzlescope::ui
