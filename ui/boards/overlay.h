// What can be drawn on top of any board: dead squares, a search's heat, a heuristic's terms, faults and a hint.
#pragma once

#include "ui/boards/board.h"

namespace puzzlescope::ui {

struct Overlay {
    std::vector<Cell> dead{};
    std::vector<std::pair<Cell, double>> trail{};  ///< Like heat, but on the floor, where it hides no piece.
    std::vector<std::pair<Cell, double>> heat{};   ///< From 0 to 1.
    model::Explanation explanation{};
    std::vector<Cell> at_fault{};
    std::optional<QLineF> hint{};
};

/// The marks on the floor, which pieces stand on.
void paint_floor_marks(Canvas& canvas, const Board& board, const Overlay& overlay);
/// The marks above the pieces. `pointer` is where the mouse is.
void paint_top_marks(Canvas& canvas, const Board& board, const Overlay& overlay, const Selection& selection,
                     std::optional<QPointF> pointer);

}  // namespace puzzlescope::ui
