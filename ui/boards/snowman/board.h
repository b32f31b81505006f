// A Snowman level in play.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/snowman/puzzle.h"
#include "ui/boards/board.h"
#include "ui/boards/terrain.h"

namespace puzzlescope::ui {

class SnowmanBoard final : public BoardOf<snowman::Puzzle> {
    Q_DECLARE_TR_FUNCTIONS(SnowmanBoard)

public:
    using BoardOf::BoardOf;

    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    void paint_emblem(Canvas& canvas) const override;
    [[nodiscard]] bool can_turn() const override { return true; }
    [[nodiscard]] QRectF turned_bounds(Orientation orientation) const override;
    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const override;
    [[nodiscard]] std::optional<QPointF> centre_of_play(const Frame& frame) const override;
    [[nodiscard]] QString describe(const model::Position& position) const override;
    [[nodiscard]] QLineF arrow_for(const model::Position& position, Action action) const override;

private:
    [[nodiscard]] QPointF corner(Square square) const;
    /// A robot that knocks a ball off a stack stays on its cell, and only lunges.
    void paint_robot(Canvas& canvas, const Frame& frame, Orientation orientation) const;
    static void paint_ball(Canvas& canvas, const Frame& frame, snowman::Piece ball);

    Terrain terrain_{rules().grid(), std::array{rules().start()[snowman::robot]}, level().board};
};

}  // namespace puzzlescope::ui
