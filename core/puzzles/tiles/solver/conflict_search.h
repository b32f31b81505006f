// IDA* on linear conflicts, for boards that are too easy to be worth tables or too large to have any.
#pragma once

#include "core/puzzles/tiles/solver/conflict_estimator.h"
#include "core/puzzles/tiles/solver/deepening.h"

namespace puzzlescope::tiles {

class ConflictSearch final : public Deepening {
public:
    ConflictSearch(const Board& board, search::Monitor& monitor);

    std::uint64_t round(std::uint64_t budget) override;

private:
    /// Returns true when the round is over early. `slack` is what the bound leaves above g + h.
    bool descend(Cost h, Cost slack);

    Board board_;
    ConflictEstimator estimator_;
    search::Monitor& monitor_;
    search::Pacer pacer_{monitor_};
    search::Tally tally_{monitor_};
    std::uint64_t budget_left_ = 0;
    Plan path_;
};

}  // namespace puzzlescope::tiles
