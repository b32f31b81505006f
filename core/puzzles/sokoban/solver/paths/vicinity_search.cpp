#include "core/puzzles/sokoban/solver/paths/vicinity_search.h"

#include <bit>

namespace puzzlescope::sokoban::solver {
namespace {

constexpr Cost dead = -1;

}  // namespace

VicinitySearch::VicinitySearch(Deadlocks& deadlocks, Route known, Vicinity vicinity, model::Metric metric, Meter& meter)
    : problem_(&deadlocks.problem()),
      board_(&problem_->board()),
      deadlocks_(&deadlocks),
      meter_(&meter),
      known_(std::move(known)),
      vicinity_(vicinity),
      push_cost_(metric == model::Metric::moves ? moves_a_push : 1),
      route_index_(*problem_, known_, metric, meter),
      graph_(*problem_, metric, meter) {}

bool VicinitySearch::run(Work until) {
    while (meter_->spent() < until) {
        if (!graph_.advance() || graph_.priority() >= best_cost()) return false;
        expand();
    }
    return true;
}

Route VicinitySearch::best_route() const {
    Route route = junction_ == no_node ? Route() : graph_.route_of(junction_);
    route.insert(route.end(), known_.begin() + static_cast<std::ptrdiff_t>(junction_moment_), known_.end());
    return route;
}

/// A node's lag allows for boxes that are further from their targets than at that moment, or else leaving a box behind
/// would look like a lead.
void VicinitySearch::find_edges() {
    const Scene& scene = graph_.scene();
    const Cost distance = problem_->distance(scene.boxes());
    const bool is_on_plan = within_[0] != Moments{};
    edges_.clear();
    moments_.clear();
    for (std::size_t box = 0; box < board_->box_count(); ++box) {
        const Square from = scene.boxes()[box];
        for (unsigned sides = graph_.walk().sides_of(from); sides != 0; sides &= sides - 1) {
            const auto side = static_cast<Direction>(std::countr_zero(sides));
            if (!problem_->can_move(scene, graph_.walk(), box, opposite(side))) continue;
            const Square to = board_->next(from, opposite(side));
            const std::optional<std::size_t> moment = moment_after(box, to);
            if (!moment) continue;
            const Cost g = graph_.node().g + graph_.cost_to(board_->next(from, side)) + 1;
            const Cost further = distance + problem_->distance(box, to) - problem_->distance(box, from) -
                                 route_index_.distance_at(*moment);
            const Cost lag = g + gain_ - route_index_.cost_at(*moment) +
                             (further > 0 && !is_on_plan ? push_cost_ * further : std::min(0, further));
            if (lag > vicinity_.slack) continue;
            edges_.push_back(graph_.edge(box, opposite(side)));
            moments_.push_back(*moment);
        }
    }
    meter_->spend(cost::weigh(board_->box_count()));
}

void VicinitySearch::expand() {
    Scene& scene = graph_.scene();
    compare_with_route();
    try_shortcuts();
    find_edges();
    meter_->count_expansion(edges_.size(), graph_.node().depth);
    graph_.prefetch(edges_);
    for (std::size_t index = 0; index < edges_.size(); ++index) {
        const PushGraph::Edge& edge = edges_[index];
        const auto [layout, is_new] = graph_.follow(edge);
        Cost& note = graph_.note(layout);
        if (is_new && deadlocks_->box_tests().move_freezes_fatally(scene, edge.box, edge.to)) note = dead;
        if (note == dead) continue;
        note = std::max(note, static_cast<Cost>(moments_[index]));
        graph_.add(edge, layout, edge.g);
    }
}

/// Counts for all of the window's moments at once, a bit each, the boxes that are elsewhere.
void VicinitySearch::compare_with_route() {
    window_ = RouteIndex::window_round(static_cast<std::size_t>(graph_.note(graph_.node().layout)));
    Moments all{};
    for (std::size_t word = 0; word < all.size(); ++word) {
        const std::size_t moments = known_.size() + 1 - std::min(known_.size() + 1, window_ + 64 * word);
        all[word] = moments >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << moments) - 1;
    }
    within_.fill(all);
    const Layout& layout = graph_.scene().boxes();
    for (std::size_t box = 0; box < layout.size(); ++box) {
        Moments same;
        std::copy_n(route_index_.occupied(board_->place(box, layout[box]), window_), same.size(), same.begin());
        for (std::size_t count = vicinity_.boxes + 1; count > 0; --count) {
            for (std::size_t word = 0; word < same.size(); ++word) {
                within_[count][word] = (within_[count][word] & same[word]) | within_[count - 1][word];
            }
        }
        for (std::size_t word = 0; word < same.size(); ++word) within_[0][word] &= same[word];
    }
}

void VicinitySearch::try_shortcuts() {
    const Layout& layout = graph_.scene().boxes();
    if (problem_->all_on_targets(layout)) try_rejoining(known_.size());
    if (within_[0] == Moments{}) return;
    for (std::size_t word = 0; word < RouteIndex::window_words; ++word) {
        for (std::uint64_t bits = within_[0][word]; bits != 0; bits &= bits - 1) {
            try_rejoining(window_ + 64 * word + static_cast<std::size_t>(std::countr_zero(bits)));
        }
    }
    // A person's plan may come back to a layout long after the window's end.
    if (const std::optional<std::size_t> moment = route_index_.last_visit(layout); moment && try_rejoining(*moment)) {
        graph_.note(graph_.node().layout) = static_cast<Cost>(*moment);
        compare_with_route();
    }
}

/// The current layout is the one at that moment. Returns whether going on from there makes the best plan yet.
bool VicinitySearch::try_rejoining(std::size_t moment) {
    Cost gain = 0;
    if (moment < known_.size()) {
        const Square stand = board_->next(known_[moment].from, opposite(known_[moment].direction));
        if (!graph_.walk().reaches(stand)) return false;
        gain = route_index_.cost_at(moment + 1) - (graph_.node().g + graph_.cost_to(stand) + 1);
    } else if (const std::optional<Square> end = graph_.walk().finish()) {
        gain = route_index_.whole_cost() - (graph_.node().g + graph_.cost_to(*end));
    }
    if (gain <= gain_) return false;
    gain_ = gain;
    junction_ = graph_.current();
    junction_moment_ = moment;
    return true;
}

std::optional<std::size_t> VicinitySearch::moment_after(std::size_t box, Square to) const {
    const std::uint64_t* const was_same =
        route_index_.occupied(board_->place(box, graph_.scene().boxes()[box]), window_);
    const std::uint64_t* const is_same = route_index_.occupied(board_->place(box, to), window_);
    const std::size_t most = vicinity_.boxes;
    for (std::size_t word = RouteIndex::window_words; word-- > 0;) {
        const std::uint64_t near = within_[most - 1][word] | (within_[most][word] & (~was_same[word] | is_same[word])) |
                                   (within_[most + 1][word] & ~was_same[word] & is_same[word]);
        if (near != 0) return window_ + 64 * word + static_cast<std::size_t>(std::bit_width(near)) - 1;
    }
    return std::nullopt;
}

}  // namespace puzzlescope::sokoban::solver
