#include "core/puzzles/sokoban/solver/paths/optimal_search.h"

namespace puzzlescope::sokoban::solver {

OptimalSearch::OptimalSearch(Deadlocks& deadlocks, model::Metric metric, Meter& meter)
    : metric_(metric), meter_(&meter), space_(deadlocks, metric, meter) {
    meter.monitor().prove_bound(space_.first_bound());
}

/// Only nodes that cannot beat the best plan are left out, so an empty frontier proves it, or that there is none.
void OptimalSearch::run(Work until) {
    search::Monitor& monitor = meter_->monitor();
    PushGraph& graph = space_.graph();
    for (Cost proved = monitor.lower_bound(); meter_->spent() < until && proved < monitor.best_cost();) {
        if (!graph.advance()) return monitor.prove_bound(monitor.best_cost());
        if (graph.priority() > proved) {
            proved = graph.priority();
            monitor.prove_bound(std::min(proved, monitor.best_cost()));
        }
        expand();
    }
}

/// Where a walk is still to come, the search goes on past a solved layout: a longer way may leave the player nearer.
void OptimalSearch::expand() {
    PushGraph& graph = space_.graph();
    if (space_.is_solved()) {
        offer(space_.problem().board(), graph.route_of(graph.current()), metric_, *meter_);
        if (space_.problem().motion() == Motion::push && space_.problem().board().finishes_anywhere()) return;
    }
    for (const auto& [edge, layout, h] : space_.successors()) {
        if (edge.g + h < meter_->monitor().best_cost()) graph.add(edge, layout, std::max(graph.priority(), edge.g + h));
    }
}

}  // namespace puzzlescope::sokoban::solver
