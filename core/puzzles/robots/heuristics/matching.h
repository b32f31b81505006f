// The robots' `matching` heuristic.
#pragma once

#include "core/puzzles/robots/rules.h"
#include "core/puzzles/sokoban/heuristics/matching.h"

namespace puzzlescope::robots {

/// Sokoban's assignment and its frozen boxes hold whoever pushes. Until the first push the boxes stay put, so some
/// robot has to walk round them to one; that the others may be in its way is left out.
class Matching {
public:
    static constexpr model::HeuristicInfo info{
        .name = "matching",
        .summary =
            "The cheapest assignment of boxes to cells by push distance, plus the nearest robot's walk to the first "
            "push; deadlocks are infinite",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    Matching(const Rules& rules, model::Metric metric, search::Monitor& monitor)
        : rules_(&rules), boxes_(rules.warehouse(), metric, monitor) {}

    Cost operator()(const model::Position& position) {
        rules_->single_out(position, 0, alone_);
        const Cost pushes = boxes_.pushes(alone_);
        return pushes == 0 || pushes == infinite_cost ? pushes : add_costs(pushes, shortest_walk(position).cost);
    }

    model::Explanation explain(const model::Position& position) {
        rules_->single_out(position, 0, alone_);
        model::Explanation terms = boxes_.explain_pushes(alone_);
        if (const Cost pushes = sokoban::total_of(terms); pushes > 0 && pushes < infinite_cost) {
            terms.push_back(shortest_walk(position));
        }
        return terms;
    }

private:
    model::Term shortest_walk(const model::Position& position) {
        model::Term shortest;
        for (std::size_t robot = 0; robot < rules_->robot_count(); ++robot) {
            alone_.front() = position[robot];
            const model::Term walk = boxes_.first_walk(alone_);
            if (robot == 0 || walk.cost < shortest.cost) shortest = walk;
        }
        return shortest;
    }

    const Rules* rules_;
    sokoban::Matching boxes_;
    model::Position alone_;
};

}  // namespace puzzlescope::robots
