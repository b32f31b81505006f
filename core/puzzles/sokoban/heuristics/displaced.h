// Sokoban's `displaced` heuristic.
#pragma once

#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::sokoban {

class Displaced {
public:
    static constexpr model::HeuristicInfo info{
        .name = "displaced",
        .summary = "Boxes that are on no storage cell, whatever the restrictions",
        .admissible = {model::Metric::moves, model::Metric::pushes},
        .consistent = {model::Metric::moves, model::Metric::pushes},
    };

    explicit Displaced(const Rules& rules) : rules_(&rules) {}

    Cost operator()(const model::Position& position) const {
        Cost count = 0;
        for (const Square box : boxes_of(position)) count += rules_->is_storage(box) ? 0 : 1;
        return count;
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (const Square box : boxes_of(position)) {
            if (!rules_->is_storage(box)) terms.push_back({rules_->grid().cell(box), rules_->grid().cell(box), 1});
        }
        return terms;
    }

private:
    const Rules* rules_;
};

}  // namespace puzzlescope::sokoban
