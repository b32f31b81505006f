// Snowman's `displaced` heuristic.
#pragma once

#include <algorithm>

#include "core/puzzles/snowman/rules.h"

namespace puzzlescope::snowman {

class Displaced {
public:
    static constexpr model::HeuristicInfo info{
        .name = "displaced",
        .summary = "Balls that are not on the destination",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit Displaced(const Rules& rules) : rules_(&rules) {}

    Cost operator()(const model::Position& position) const {
        return static_cast<Cost>(
            std::ranges::count_if(balls_of(position), [&](Square ball) { return !is_home(ball); }));
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (const Square ball : balls_of(position)) {
            if (!is_home(ball)) terms.push_back({rules_->grid().cell(ball), rules_->grid().cell(ball), 1});
        }
        return terms;
    }

private:
    [[nodiscard]] bool is_home(Square ball) const { return ball == rules_->destination(); }

    const Rules* rules_;
};

}  // namespace puzzlescope::snowman
