// What heuristics say along a plan, to be held against the cost that truly remains.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::model {

struct Profile {
    struct Curve {
        std::string heuristic;
        std::vector<Cost> values;  ///< One for each of `spent`.
        /// The same with their fractions. Infinite for a dead end, and for a marker of one such as 1000.
        std::vector<double> real_values{};
    };

    Cost cost = 0;
    /// The plan is proved optimal, so `cost - spent` is the true remaining cost. If not, that may be less.
    bool exact = false;
    std::vector<Cost> spent;  ///< The cost so far at each point. A long plan is sampled evenly.
    std::vector<Curve> curves;
};

struct ProfileRequest {
    Metric metric = Metric::moves;
    Plan plan{};
    bool optimal = false;  ///< If not, the puzzle's own solver gets a while to prove the plan, or to find the best.
    std::vector<std::string> heuristics{};
    search::Limits limits{.seconds = 2};  ///< For that solver, and again for each heuristic.
    std::vector<OwnHeuristicPtr> own{};   ///< Those among `heuristics` that are not the puzzle's.
};

/// A heuristic that fails, or that a limit cuts short, is left out.
Profile profile(const PuzzlePtr& puzzle, ProfileRequest request, const std::stop_token& stop = {});

}  // namespace puzzlescope::model
