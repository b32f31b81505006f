#include "core/puzzles/sokoban/solver/paths/optimal_search.h"

namespace puzzlescope::sokoban::solver {

OptimalSearch::OptimalSearch(Deadlocks& deadlocks, model::Metric metric, Meter& meter)
    : problem_(&deadlocks.problem()),
      deadlocks_(&deadlocks),
      metric_(metric),
      meter_(&meter),
      graph_(*problem_, metric, meter),
      bound_(*problem_, meter) {
    graph_.note(0) = bound_.set(problem_->origin());
    meter.monitor().prove_bound(graph_.note(0));
}

/// Only nodes that cannot beat the best plan are left out, so an empty frontier proves that plan, or that there is
/// none.
void OptimalSearch::run(Work until) {
    search::Monitor& monitor = meter_->monitor();
    for (Cost proved = monitor.lower_bound(); meter_->spent() < until && proved < monitor.best_cost();) {
        if (!graph_.advance()) return monitor.prove_bound(monitor.best_cost());
        if (graph_.priority() > proved) {
            proved = graph_.priority();
            monitor.prove_bound(std::min(proved, monitor.best_cost()));
        }
        expand();
    }
}

void OptimalSearch::expand() {
    if (problem_->is_solved(graph_.scene().boxes(), graph_.walk())) {
        offer(problem_->board(), graph_.route_of(graph_.current()), metric_, *meter_);
        if (problem_->motion() == Motion::push) return;
    }
    constexpr std::size_t most_corral_states = 20;
    if (graph_.node().depth > 0 && graph_.is_first_in_region() &&
        deadlocks_->has_dead_corral(graph_.scene(), graph_.walk(), graph_.moved(), most_corral_states)) {
        return graph_.condemn_region();
    }
    find_edges();
    meter_->count_expansion(edges_.size(), graph_.node().depth);
    graph_.prefetch(edges_);
    bound_is_set_ = false;
    for (const PushGraph::Edge& edge : edges_) {
        const auto [layout, is_new] = graph_.follow(edge);
        Cost& h = graph_.note(layout);
        if (is_new) h = estimate(edge);
        if (add_costs(edge.g, h) < meter_->monitor().best_cost()) graph_.add(edge, layout, edge.g + h);
    }
}

void OptimalSearch::find_edges() {
    const Scene& scene = graph_.scene();
    edges_.clear();
    for (const std::size_t box : deadlocks_->boxes_to_move(scene, graph_.walk(), metric_)) {
        for (const Direction direction : directions) {
            if (!problem_->can_move(scene, graph_.walk(), box, direction)) continue;
            const PushGraph::Edge edge = graph_.edge(box, direction);
            if (!deadlocks_->jams().joins_dead_set(scene.boxes(), box, edge.to,
                                                   working_side(problem_->motion(), direction))) {
                edges_.push_back(edge);
            }
        }
    }
}

Cost OptimalSearch::estimate(const PushGraph::Edge& edge) {
    Scene& scene = graph_.scene();
    if (deadlocks_->jams().move_freezes_fatally(scene, edge.box, edge.to)) return infinite_cost;
    if (!std::exchange(bound_is_set_, true)) bound_.set(scene.boxes());
    return bound_.after_move(edge.box, edge.to);
}

}  // namespace puzzlescope::sokoban::solver
