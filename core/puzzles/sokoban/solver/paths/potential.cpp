#include "core/puzzles/sokoban/solver/paths/potential.h"

#include "core/puzzles/common/spread.h"

namespace puzzlescope::sokoban::solver {

Potential::Potential(const Problem& problem, std::span<const Square> centres, Shape shape)
    : heights_(problem.board().size()) {
    const Board& board = problem.board();
    std::vector<Square> queue(centres.begin(), centres.end());
    std::vector<bool> is_seen(board.size());
    for (const Square square : centres) is_seen[square] = true;
    spread(board, queue, [&](Square from, Square to, Direction /*direction*/) {
        if (!board.is_floor(to) || is_seen[to]) return false;
        is_seen[to] = true;
        heights_[to] = heights_[from] + (shape == Shape::valley ? 1 : -1);
        return true;
    });

    // Pulling ends where the player starts, and pushing ends beside a target.
    if (problem.motion() == Motion::pull) {
        lowest_end_ = heights_[board.player()];
        return;
    }
    lowest_end_ = infinite_cost;
    for (const Square target : problem.targets()) {
        for (const Direction side : directions) {
            const Square end = board.next(target, side);
            if (board.is_floor(end) && !problem.must_fill(end)) lowest_end_ = std::min(lowest_end_, heights_[end]);
        }
    }
}

}  // namespace puzzlescope::sokoban::solver
