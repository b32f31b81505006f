// A sliding-tile level in play, with its goal shown small beside it.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/tiles/puzzle.h"
#include "ui/boards/board.h"

namespace puzzlescope::ui {

class TilesBoard final : public BoardOf<tiles::Puzzle> {
    Q_DECLARE_TR_FUNCTIONS(TilesBoard)

public:
    using BoardOf::BoardOf;

    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    void paint_emblem(Canvas& canvas) const override;
    [[nodiscard]] bool can_turn() const override { return true; }
    [[nodiscard]] std::optional<QRectF> number_area() const override;
    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const override;
    [[nodiscard]] std::optional<QPointF> centre_of_play(const Frame& frame) const override;
    [[nodiscard]] QString describe(const model::Position& position) const override;
    [[nodiscard]] QLineF arrow_for(const model::Position& position, Action action) const override;

private:
    static constexpr double goal_scale = 0.3;
    static constexpr double gap = 0.6;

    void paint_goal(Canvas& canvas) const;
    /// Of the tile on this cell in a win, in turns about its upright axis.
    [[nodiscard]] double spin_of(Cell cell, Cell gap_cell, double win) const;
    [[nodiscard]] Cell blank(const model::Position& position) const;
};

}  // namespace puzzlescope::ui
