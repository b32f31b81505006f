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
    std::vector<QLineF> hint{};      ///< Arrows. A slide across the edge of the board has two.
    std::vector<Cell> hint_cells{};  ///< A piece to push, and where it goes.
    std::vector<Cell> occupied{};    ///< Sorted. A target here gets a frame, as a dot would land on a piece.
};

QColor trail_colour();

/// The marks on the floor, which pieces stand on.
void paint_floor_marks(Canvas& canvas, const Board& board, const Overlay& overlay);
/// The marks above the pieces. `pointer` is where the mouse is.
void paint_top_marks(Canvas& canvas, const Board& board, const Overlay& overlay, const Selection& selection,
                     std::optional<QPointF> pointer);

}  // namespace puzzlescope::ui
