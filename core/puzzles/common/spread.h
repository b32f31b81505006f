// The breadth-first walk over a board's squares.
#pragma once

#include <optional>
#include <vector>

#include "core/model/geometry.h"

namespace puzzlescope {

/// Spreads out from the squares in `queue`, nearest first, until `is_goal(square)`, and returns that square. The board
/// says what is `next(square, direction)`. For each neighbour, `enter(from, to, direction)` says whether it is new and
/// can be entered, and if so marks it. The queue ends with every square that was entered.
template <class Board, class Square, class Enter, class IsGoal>
std::optional<Square> spread(const Board& board, std::vector<Square>& queue, Enter enter, IsGoal is_goal) {
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const Square from = queue[head];
        if (is_goal(from)) return from;
        for (const Direction direction : directions) {
            const auto to = board.next(from, direction);
            if (enter(from, to, direction)) queue.push_back(static_cast<Square>(to));
        }
    }
    return std::nullopt;
}

/// The same, as far as it can go.
template <class Board, class Square, class Enter>
void spread(const Board& board, std::vector<Square>& queue, Enter enter) {
    spread(board, queue, enter, [](Square /*square*/) { return false; });
}

}  // namespace puzzlescope
