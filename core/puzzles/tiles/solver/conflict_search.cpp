#include "core/puzzles/tiles/solver/conflict_search.h"

namespace puzzlescope::tiles {

ConflictSearch::ConflictSearch(const Board& board, search::Monitor& monitor)
    : board_(board), estimator_(board.shape), monitor_(monitor) {
    monitor.prove_bound(estimator_.estimate(board.tiles.data()));
}

std::uint64_t ConflictSearch::round(std::uint64_t budget) {
    const Cost h = estimator_.estimate(board_.tiles.data());
    const Cost bound = monitor_.lower_bound();
    budget_left_ = budget;
    if (!descend(h, bound - h)) monitor_.prove_bound(bound + 2);
    tally_.publish();
    return budget - budget_left_;
}

bool ConflictSearch::descend(Cost h, Cost slack) {
    tally_.max_depth = std::max(tally_.max_depth, static_cast<std::uint32_t>(path_.size()));
    if (h == 0) monitor_.offer(path_, static_cast<Cost>(path_.size()));
    if (h == 0 || budget_left_ == 0) return true;
    if (pacer_.tick()) tally_.publish();
    --budget_left_;
    ++tally_.expanded;
    const Place blank = board_.blank;
    for (const Direction direction : directions) {
        const int to = estimator_.next(blank, direction);
        if (to == ConflictEstimator::off_board || (!path_.empty() && path_.back() == index_of(opposite(direction))))
            continue;
        ++tally_.generated;
        const Cost change = estimator_.change(board_.tiles.data(), blank, direction);
        if (change + 1 > slack) continue;
        board_.slide(static_cast<Place>(to));
        path_.push_back(static_cast<Action>(direction));
        const bool over = descend(h + change, slack - change - 1);
        path_.pop_back();
        board_.slide(blank);
        if (over) return true;
    }
    return false;
}

}  // namespace puzzlescope::tiles
