// Shortens a plan by searching ever wider vicinities of it, and goes back to the narrow ones after each real gain.
#pragma once

#include "core/puzzles/sokoban/solver/paths/vicinity_search.h"

namespace puzzlescope::sokoban::solver {

class Shortener {
public:
    Shortener(Deadlocks& deadlocks, Route route, model::Metric metric, Meter& meter);

    /// Works until the meter reads `until`, or one search ends, and offers the monitor what it gains.
    void run(Work until);
    /// Drops the search under way, to free its memory, and tries none as wide again.
    void retreat();

    [[nodiscard]] Cost cost() const { return cost_; }
    /// Whether the narrow vicinities, which are quick to search, have nothing more to give.
    [[nodiscard]] bool is_polished() const;
    [[nodiscard]] bool is_finished() const { return rung_ >= rung_count_; }

private:
    Deadlocks* deadlocks_;
    model::Metric metric_;
    Meter* meter_;
    Route route_;
    Cost cost_;
    Cost cost_before_search_ = 0;
    std::size_t rung_ = 0;
    std::size_t rung_count_;
    std::optional<VicinitySearch> search_;
};

}  // namespace puzzlescope::sokoban::solver
