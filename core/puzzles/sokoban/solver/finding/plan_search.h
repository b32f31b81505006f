// What the finder needs of a search for a plan.
#pragma once

#include <optional>

#include "core/puzzles/sokoban/solver/route.h"

namespace puzzlescope::sokoban::solver {

class PlanSearch {
public:
    PlanSearch() = default;
    PlanSearch(const PlanSearch&) = delete;
    PlanSearch& operator=(const PlanSearch&) = delete;
    virtual ~PlanSearch() = default;

    /// Searches until the meter reads `until`. The next call goes on from there.
    virtual std::optional<Route> run(Work until) = 0;
    [[nodiscard]] virtual bool is_exhausted() const = 0;
    /// Whether the level has no plan if this search is exhausted without one.
    [[nodiscard]] virtual bool is_complete() const = 0;
};

}  // namespace puzzlescope::sokoban::solver
