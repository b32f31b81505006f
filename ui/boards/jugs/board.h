// A water-jug level in play.
#pragma once

#include <QCoreApplication>

#include "core/puzzles/jugs/puzzle.h"
#include "ui/boards/board.h"

namespace puzzlescope::ui {

class JugsBoard final : public BoardOf<jugs::Puzzle> {
    Q_DECLARE_TR_FUNCTIONS(JugsBoard)

public:
    using BoardOf::BoardOf;

    [[nodiscard]] QRectF bounds() const override;
    void paint_scenery(Canvas& canvas) const override;
    void paint_pieces(Canvas& canvas, const Frame& frame) const override;
    [[nodiscard]] QRectF area_of(Cell cell) const override;
    void paint_emblem(Canvas& canvas) const override;
    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const override;
    [[nodiscard]] std::optional<QPointF> centre_of_play(const Frame& frame) const override;
    [[nodiscard]] QString describe(const model::Position& position) const override;
    [[nodiscard]] QLineF arrow_for(const model::Position& position, Action action) const override;
};

}  // namespace puzzlescope::ui
