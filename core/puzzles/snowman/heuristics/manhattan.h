// Snowman's `manhattan` heuristic.
#pragma once

#include "core/puzzles/snowman/rules.h"

namespace puzzlescope::snowman {

class Manhattan {
public:
    static constexpr model::HeuristicInfo info{
        .name = "manhattan",
        .summary = "Each ball's Manhattan distance to the destination",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit Manhattan(const Rules& rules) : grid_(&rules.grid()), destination_(grid_->cell(rules.destination())) {}

    Cost operator()(const model::Position& position) const {
        Cost sum = 0;
        for (const Square ball : balls_of(position)) sum += manhattan_distance(grid_->cell(ball), destination_);
        return sum;
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (const Square ball : balls_of(position)) {
            terms.push_back({grid_->cell(ball), destination_, manhattan_distance(grid_->cell(ball), destination_)});
        }
        return terms;
    }

private:
    const Grid* grid_;
    Cell destination_;
};

}  // namespace puzzlescope::snowman
