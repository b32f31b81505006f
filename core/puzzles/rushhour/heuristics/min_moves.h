// Rush Hour's `min-moves` heuristic.
#pragma once

#include <cstdlib>

#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::rushhour {

class MinMoves {
public:
    static constexpr model::HeuristicInfo info{
        .name = "min-moves",
        .summary = "The nearest goal vehicle's distance from the goal, as if the board were empty",
        .admissible = {model::Metric::moves, model::Metric::slides},
        .consistent = {model::Metric::moves, model::Metric::slides},
    };

    MinMoves(const Rules& rules, model::Metric metric, search::Monitor& /*monitor*/)
        : rules_(&rules), most_(metric == model::Metric::slides ? 1 : infinite_cost) {}

    Cost operator()(const model::Position& position) const {
        Cost least = infinite_cost;
        for (const Rules::Target target : rules_->targets()) least = std::min(least, distance(position, target));
        return least;
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        for (const Rules::Target target : rules_->targets()) {
            if (distance(position, target) != (*this)(position)) continue;
            const Goal& goal = rules_->level().goal;
            const Cell front = rules_->cell_ahead(target.vehicle, position[target.vehicle], sign_of(goal.direction), 0);
            return {{front, goal.at, distance(position, target)}};
        }
        return {};
    }

private:
    [[nodiscard]] Cost distance(const model::Position& position, Rules::Target target) const {
        const int direct = std::abs(position[target.vehicle] - target.offset);
        const int round = rules_->level().wrap ? rules_->lane_length(target.vehicle) - direct : direct;
        return std::min({direct, round, most_});
    }

    const Rules* rules_;
    Cost most_;
};

}  // namespace puzzlescope::rushhour
