#include "core/puzzles/sokoban/solver/paths/push_space.h"

namespace puzzlescope::sokoban::solver {
namespace {

Cost bound_at_origin(const Problem& problem, PushBound& bound) {
    const Board& board = problem.board();
    const Cost charges = bound.set(problem.origin());
    // A potential counts on a push to come, and a start with every box stored may need only a walk.
    if (problem.motion() == Motion::push && problem.all_on_targets(problem.origin())) return 0;
    if (problem.motion() == Motion::push) return bound.potential().moves(charges, board.player());
    Cost least = infinite_cost;
    for (const Square box : problem.origin()) {
        for (const Direction side : directions) {
            if (board.is_floor(board.next(box, side)))
                least = std::min(least, bound.potential().moves(charges, board.next(box, side)));
        }
    }
    return least;
}

/// Under `moves`, tries potentials centred on all the storage and on a few single cells of it, and keeps the best at
/// the origin.
PushBound choose_bound(const Problem& problem, model::Metric metric, Meter& meter) {
    constexpr std::size_t most_single_cells = 5;
    constexpr std::size_t most_floor = 2000;
    std::optional<PushBound> best(std::in_place, problem, Potential(problem, {}), meter);
    if (metric == model::Metric::moves && PushBound::has_assignment(problem) &&
        problem.board().floor().size() <= most_floor) {
        // A flat one gives the better bound near the end, so a potential has to win clearly.
        Cost to_beat = bound_at_origin(problem, *best);
        to_beat += to_beat / 8;
        const auto consider = [&](std::span<const Square> centres, Potential::Shape shape) {
            PushBound bound(problem, Potential(problem, centres, shape), meter);
            const Cost value = bound_at_origin(problem, bound);
            if (value > to_beat) best.emplace(std::move(bound));
            to_beat = std::max(to_beat, value);
        };
        const bool pushes = problem.motion() == Motion::push;
        const std::span<const Square> storage = pushes ? problem.targets() : problem.origin();
        const Potential::Shape shape = pushes ? Potential::Shape::valley : Potential::Shape::hill;
        consider(storage, shape);
        for (std::size_t at = 0; at < storage.size(); at += 1 + (storage.size() - 1) / most_single_cells) {
            consider(storage.subspan(at, 1), shape);
        }
    }
    return std::move(*best);
}

}  // namespace

PushSpace::PushSpace(Deadlocks& deadlocks, model::Metric metric, Meter& meter)
    : problem_(&deadlocks.problem()),
      deadlocks_(&deadlocks),
      metric_(metric),
      meter_(&meter),
      graph_(*problem_, metric, meter),
      bound_(choose_bound(*problem_, metric, meter)),
      first_bound_(bound_at_origin(*problem_, bound_)) {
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
        Cost& charges = graph_.note(layout);
        if (is_new) charges = estimate(edge);
        if (charges < infinite_cost)
            successors_.push_back({edge, layout, bound_.potential().moves(charges, edge.player)});
    }
    return successors_;
}

bool PushSpace::is_in_dead_corral() {
    constexpr std::uint32_t most_states = 20;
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
            if (problem_->can_move(scene, graph_.walk(), box, direction)) edges_.push_back(graph_.edge(box, direction));
        }
    }
}

Cost PushSpace::estimate(const PushGraph::Edge& edge) {
    Scene& scene = graph_.scene();
    if (deadlocks_->box_tests().move_freezes_fatally(scene, edge.box, edge.to)) return infinite_cost;
    if (!std::exchange(bound_is_set_, true)) bound_.set(scene.boxes());
    return bound_.after_move(edge.box, edge.to);
}

}  // namespace puzzlescope::sokoban::solver
