// How one level looks. Each puzzle has a Board; nothing else in the window knows one puzzle from another.
#pragma once

#include <optional>

#include "core/model/puzzle.h"
#include "ui/boards/canvas.h"

namespace puzzlescope::ui {

/// What the player has in hand.
struct Selection {
    std::optional<std::size_t> chosen{};  ///< The vehicle or jug that the keys act on.
    std::optional<std::size_t> lifted{};  ///< A jug about to be poured, or a vehicle being dragged.
    QPointF drag{};                       ///< How far the mouse has carried the lifted piece.
    std::optional<Cell> picked{};         ///< A box or ball about to be sent somewhere.
    std::vector<Cell> targets{};          ///< Where it can go.
};

/// One moment in the motion from one position to another.
struct Frame {
    const model::Position& from;
    const model::Position& to;
    double progress;  ///< From 0 to 1, already eased.
    const Selection& selection;
    /// How far the win has played, from 0 to 1. It is 1 whenever none is playing.
    double win = 1;
    /// What was in hand when the motion began, if anything was.
    const Selection* held = nullptr;

    /// The progress without its easing, for a motion that has several parts.
    [[nodiscard]] double time() const;
    /// The first of the positions' first `count` fields that changes; or else the chosen one.
    [[nodiscard]] std::size_t mover(std::size_t count) const;
};

/// All coordinates are in cells.
class Board {
public:
    virtual ~Board() = default;

    [[nodiscard]] virtual QRectF bounds() const = 0;
    /// What never moves. It is painted once for each size and theme.
    virtual void paint_scenery(Canvas& canvas) const = 0;
    virtual void paint_pieces(Canvas& canvas, const Frame& frame) const = 0;
    /// One piece that stands for this sort of level, in the unit square.
    virtual void paint_emblem(Canvas& /*canvas*/) const {}

    /// Whether it makes sense rotated or mirrored.
    [[nodiscard]] virtual bool can_turn() const { return false; }
    /// The bounds as they lie on the screen.
    [[nodiscard]] virtual QRectF turned_bounds(Orientation orientation) const {
        return orientation.transform().mapRect(bounds());
    }
    /// Whether this step wins the game. Frame::win then runs from 0 to 1 once the pieces have come to rest.
    [[nodiscard]] virtual bool wins(const model::Position& /*from*/, const model::Position& /*to*/) const {
        return false;
    }

    /// Where a cell of the model is drawn.
    [[nodiscard]] virtual QRectF area_of(Cell cell) const { return rect_of(cell); }
    /// Where in its cell, as that is seen, a piece shows a number that nothing may be drawn over.
    [[nodiscard]] virtual std::optional<QRectF> number_area() const { return {}; }
    /// The cells that tell positions apart, for a map of where a search has been.
    [[nodiscard]] virtual std::vector<Cell> piece_cells(const model::Position& /*position*/) const { return {}; }
    /// What to keep in sight on a board that is not shown whole: the player, or the piece that moves or is chosen.
    [[nodiscard]] virtual std::optional<QPointF> centre_of_play(const Frame& /*frame*/) const { return {}; }
    /// In words, for a screen reader.
    [[nodiscard]] virtual QString describe(const model::Position& /*position*/) const { return {}; }
    /// An arrow that shows a legal action.
    [[nodiscard]] virtual QLineF arrow_for(const model::Position& /*position*/, Action /*action*/) const { return {}; }
};

using BoardPtr = std::shared_ptr<const Board>;

/// A Board for one kind of puzzle, which keeps that puzzle alive.
template <class Puzzle>
class BoardOf : public Board {
public:
    explicit BoardOf(std::shared_ptr<const Puzzle> puzzle) : puzzle_(std::move(puzzle)) {}

    [[nodiscard]] bool wins(const model::Position& from, const model::Position& to) const override {
        if (puzzle_->is_goal(from) || !puzzle_->is_goal(to)) return false;
        return puzzle_->least_pushes() == 0 || piece_cells(from) != piece_cells(to);
    }

protected:
    /// The moment of the win to show: 1 for the calm picture that it ends on, and none unless the game is won. Where a
    /// goal wins only after a push, a position alone does not tell, so there is no calm picture.
    [[nodiscard]] std::optional<double> win_in(const Frame& frame) const {
        const bool rests_won = frame.progress >= 1 && puzzle_->is_goal(frame.to) && puzzle_->least_pushes() == 0;
        return frame.win < 1 || rests_won ? std::optional(frame.win) : std::nullopt;
    }
    [[nodiscard]] const auto& rules() const { return puzzle_->rules(); }
    [[nodiscard]] const auto& level() const { return puzzle_->level(); }

private:
    std::shared_ptr<const Puzzle> puzzle_;
};

/// Centres a board in an area. Cells are a whole number of device pixels, so that their edges are sharp.
QTransform fit_board(const QRectF& bounds, const QRectF& area, double pixel_ratio);

/// A still picture as pure vectors, for thumbnails and export.
void paint_still(QPainter& painter, const QRectF& area, const Board& board, const model::Position& position);

}  // namespace puzzlescope::ui
