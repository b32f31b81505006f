// A comparison added up over its levels, as the courses mark a heuristic.
#pragma once

#include <map>

#include "core/model/compare/trial.h"

namespace puzzlescope::model {

struct Standing {
    std::size_t solved = 0;
    std::size_t optimal = 0;
    std::size_t unsolvable = 0;
    // These three are over the common levels, so that solving more never counts against a contender.
    std::uint64_t common_cost = 0;
    std::uint64_t common_expanded = 0;
    double common_seconds = 0;
    /// How many levels got their first plan at each time, rounded up to two digits so that the map stays small.
    std::map<double, std::size_t> first_plans;
    /// Over all levels: the wall time, and the part of it that was spent inside an own heuristic.
    double seconds = 0;
    double evaluator_seconds = 0;
    std::size_t refused = 0;  ///< Levels that it does not fit, or that are broken.
};

struct Standings {
    explicit Standings(std::size_t contender_count = 0) : contenders(contender_count) {}

    void add(const LevelTrials& row);
    /// Whether its three totals say anything.
    [[nodiscard]] bool has_totals(const Standing& standing) const { return standing.solved > 0 && common_levels > 0; }

    std::size_t levels = 0;
    /// Those that every contender solved, leaving aside any that has solved none, as it would leave nothing to add up.
    std::size_t common_levels = 0;
    std::vector<Standing> contenders;
};

}  // namespace puzzlescope::model
