// Greedy best-first search, push by push. It stands in for the aimed searches on boards that are too large for
// them, and wins there in narrow mazes and on open floors.
#pragma once

#include "core/puzzles/sokoban/solver/finding/plan_search.h"
#include "core/puzzles/sokoban/solver/paths/push_space.h"

namespace puzzlescope::sokoban::solver {

class GreedySearch final : public PlanSearch {
public:
    GreedySearch(Deadlocks& deadlocks, Meter& meter)
        : meter_(&meter), space_(deadlocks, model::Metric::pushes, meter) {}

    std::optional<Route> run(Work until) override {
        PushGraph& graph = space_.graph();
        while (meter_->spent() < until) {
            is_exhausted_ = space_.first_bound() == infinite_cost || !graph.advance();
            if (is_exhausted_) break;
            if (space_.is_solved()) return graph.route_of(graph.current());
            for (auto& [edge, layout, h] : space_.successors()) {
                edge.g = 0;  // So no position is reopened for the sake of a shorter way to it.
                graph.add(edge, layout, h);
            }
        }
        return std::nullopt;
    }
    [[nodiscard]] bool is_exhausted() const override { return is_exhausted_; }
    [[nodiscard]] bool is_complete() const override { return space_.problem().is_exact(); }

private:
    Meter* meter_;
    PushSpace space_;
    bool is_exhausted_ = false;
};

}  // namespace puzzlescope::sokoban::solver
