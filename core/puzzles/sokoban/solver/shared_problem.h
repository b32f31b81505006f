// What is worked out once about one direction of search, and shared by all threads.
#pragma once

#include <atomic>

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"

namespace puzzlescope::sokoban::solver {

/// A problem, with tables that are built only when a search has run long enough to pay for them.
class SharedProblem {
public:
    explicit SharedProblem(Problem problem);

    [[nodiscard]] const Problem& problem() const { return problem_; }

    /// Builds the tables that are cheap beside the work done so far, unless another thread is at it or memory is
    /// short, and hands over those that are ready.
    void equip(BoxTests& box_tests, Work work_done, Meter& meter);

private:
    struct Table {
        std::optional<Work> work;
        std::atomic<bool> is_claimed = false;
        std::unique_ptr<BoxSets> sets;
        std::atomic<const BoxSets*> ready = nullptr;
    };

    Problem problem_;
    std::array<Table, 2> tables_;  ///< Pairs, then triples.
};

}  // namespace puzzlescope::sokoban::solver
