// The course's three heuristics for water jugs. None is admissible: one action can move any amount of water.
#pragma once

#include <algorithm>
#include <cstdlib>

#include "core/puzzles/jugs/rules.h"

namespace puzzlescope::jugs {

/// How far each jug is from its goal, which the three heuristics combine in different ways. Where whichever jug
/// will do, only the nearest counts, so the three agree.
class Differences {
public:
    explicit Differences(const Rules& rules) : rules_(&rules) {}

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (std::size_t jug = 0; jug < position.size(); ++jug) {
            const Cell cell{static_cast<int>(jug), 0};
            if (rules_->level().goal_in_any ? jug == nearest(position) : rules_->level().goal[jug].has_value()) {
                terms.push_back({cell, cell, std::abs(surplus(position, jug))});
            }
        }
        return terms;
    }

protected:
    /// Folds each jug's surplus, which is negative for a jug that is short, into one number.
    template <class Combine>
    [[nodiscard]] Cost fold(const model::Position& position, Combine combine) const {
        if (rules_->level().goal_in_any) return combine(0, surplus(position, nearest(position)));
        Cost value = 0;
        for (std::size_t jug = 0; jug < position.size(); ++jug) value = combine(value, surplus(position, jug));
        return value;
    }

private:
    [[nodiscard]] Cost surplus(const model::Position& position, std::size_t jug) const {
        return position[jug] - rules_->level().wanted_in(jug).value_or(position[jug]);
    }

    /// Of the jugs that can hold the amount wanted, of which there is always one.
    [[nodiscard]] std::size_t nearest(const model::Position& position) const {
        std::size_t best = 0;
        Cost least = infinite_cost;
        for (std::size_t jug = 0; jug < position.size(); ++jug) {
            const Cost distance = std::abs(surplus(position, jug));
            if (!rules_->level().wanted_in(jug) || distance >= least) continue;
            best = jug;
            least = distance;
        }
        return best;
    }

    const Rules* rules_;
};

struct SumDifference : Differences {
    static constexpr model::HeuristicInfo info{"sum-difference", "The sum of each jug's distance from its goal"};
    using Differences::Differences;

    Cost operator()(const model::Position& position) const {
        return fold(position, [](Cost sum, Cost extra) { return sum + std::abs(extra); });
    }
};

struct MaxDifference : Differences {
    static constexpr model::HeuristicInfo info{"max-difference", "The greatest distance of a jug from its goal"};
    using Differences::Differences;

    Cost operator()(const model::Position& position) const {
        return fold(position, [](Cost most, Cost extra) { return std::max(most, std::abs(extra)); });
    }
};

struct TotalDifference : Differences {
    static constexpr model::HeuristicInfo info{"total-difference",
                                               "The distance of the summed water from the summed goals"};
    using Differences::Differences;

    Cost operator()(const model::Position& position) const { return std::abs(fold(position, std::plus<>())); }
};

}  // namespace puzzlescope::jugs
