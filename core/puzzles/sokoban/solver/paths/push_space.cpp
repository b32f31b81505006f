#include "core/puzzles/sokoban/solver/paths/push_space.h"

namespace puzzlescope::sokoban::solver {

PushSpace::PushSpace(Deadlocks& deadlocks, model::Metric metric, Meter& meter)
    : problem_(&deadlocks.problem()),
      deadlocks_(&deadlocks),
      metric_(metric),
      meter_(&meter),
      graph_(*problem_, metric, meter),
      bound_(*problem_, meter) {
    graph_.note(0) = bound_.set(problem_->origin());
}

std::span<PushSpace::Successor> PushSpace::successors() {
    successors_.clear();
    if (is_in_dead_corral()) {
        graph_.condemn_region();
        return {};
    }
    find_edges();
    meter_->count_expansion(edges_.size(), graph_.node().depth);
    graph_.prefetch(edges_);
    bound_is_set_ = false;
    for (const PushGraph::Edge& edge : edges_) {
        const auto [layout, is_new] = graph_.follow(edge);
        Cost& h = graph_.note(layout);
        if (is_new) h = estimate(edge);
        if (h < infinite_cost) successors_.push_back({edge, layout, h});
    }
    return successors_;
}

bool PushSpace::is_in_dead_corral() {
    constexpr std::size_t most_states = 20;
    return graph_.node().depth > 0 && graph_.is_first_in_region() &&
           deadlocks_->has_dead_corral(graph_.scene(), graph_.walk(), graph_.moved(), most_states);
}

void PushSpace::find_edges() {
    const Scene& scene = graph_.scene();
    edges_.clear();
    for (const std::size_t box : deadlocks_->boxes_to_move(scene, graph_.walk(), metric_)) {
        const Square from = scene.boxes()[box];
        for (unsigned sides = graph_.walk().sides_of(from); sides != 0; sides &= sides - 1) {
            const auto side = static_cast<Direction>(std::countr_zero(sides));
            const Direction direction = working_side(problem_->motion(), side);
            if (!problem_->can_move(scene, graph_.walk(), box, direction)) continue;
            const PushGraph::Edge edge = graph_.edge(box, direction);
            if (!deadlocks_->jams().joins_dead_set(scene.boxes(), box, edge.to, side)) edges_.push_back(edge);
        }
    }
}

Cost PushSpace::estimate(const PushGraph::Edge& edge) {
    Scene& scene = graph_.scene();
    if (deadlocks_->jams().move_freezes_fatally(scene, edge.box, edge.to)) return infinite_cost;
    if (!std::exchange(bound_is_set_, true)) bound_.set(scene.boxes());
    return bound_.after_move(edge.box, edge.to);
}

}  // namespace puzzlescope::sokoban::solver
