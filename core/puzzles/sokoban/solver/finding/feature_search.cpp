#include "core/puzzles/sokoban/solver/finding/feature_search.h"

#include "core/puzzles/sokoban/solver/finding/advisors.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// Appends a field to a number that orders by the earlier fields first.
constexpr std::uint64_t then(std::uint64_t earlier, int value, int bits) {
    return earlier << bits | static_cast<std::uint64_t>(std::clamp(value, 0, (1 << bits) - 1));
}

}  // namespace

FeatureSearch::FeatureSearch(Deadlocks& deadlocks, std::optional<PackingPlan> plan, Style style, Meter& meter)
    : deadlocks_(&deadlocks),
      problem_(&deadlocks.problem()),
      board_(&problem_->board()),
      plan_(std::move(plan)),
      style_(style),
      meter_(&meter),
      survey_(*problem_, plan_ ? &*plan_ : nullptr, meter),
      scene_(*board_),
      walk_(*board_),
      layouts_(board_->box_count(), meter),
      nodes_(meter.monitor()) {}

std::optional<Route> FeatureSearch::run(Work until, std::span<const std::unique_ptr<FeatureSearch>> others) {
    while (meter_->spent() < until && !is_exhausted()) {
        const NodeId node = next_root_ < problem_->players().size() ? add_root() : add_next_of_cell();
        if (node == no_node) continue;
        if (std::optional<Route> route = finish(node, others)) return route;
        expand(node);
    }
    return std::nullopt;
}

NodeId FeatureSearch::add_root() {
    scene_.set(problem_->origin());
    const Square player = problem_->players()[next_root_++];
    return add_node({.layout = 0,
                     .parent = no_node,
                     .sibling = 0,
                     .move = {},
                     .player = player,
                     .depth = 0,
                     .weight = 0,
                     .cell = 0});
}

NodeId FeatureSearch::add_next_of_cell() {
    do {
        turn_ = (turn_ + 1) % cells_.size();
    } while (cells_[turn_].heap.empty());
    for (int tries = 0; tries < 8 && !cells_[turn_].heap.empty(); ++tries) {
        search::Vector<Waiting>& heap = cells_[turn_].heap;
        std::pop_heap(heap.begin(), heap.end());
        const Waiting waiting = heap.back();
        heap.pop_back();
        --waiting_;
        if (waiting.resume_at != 0) {
            set_out(waiting.parent);
            queue_batch(waiting.parent, list_moves(), waiting.resume_at);
        }
        if (const NodeId node = add_child(waiting); node != no_node) return node;
    }
    return no_node;
}

NodeId FeatureSearch::add_child(const Waiting& waiting) {
    const Node& parent = nodes_[waiting.parent];
    const LayoutView layout = layouts_.layout(parent.layout);
    const BoxMove move = waiting.move;
    meter_->spend(2 * layout.size() + 40);
    if (deadlocks_->jams().joins_dead_set(layout, move.box, move.to, move.side)) return no_node;
    child_.assign(layout.begin(), layout.end());
    board_->move_sorted(child_, move.box, move.to);
    scene_.set(child_);
    return add_node({.layout = 0,
                     .parent = waiting.parent,
                     .sibling = 0,
                     .move = move,
                     .player = board_->next(move.to, move.side),
                     .depth = parent.depth + 1,
                     .weight = waiting.weight,
                     .cell = parent.cell});
}

/// Stores the node that is set out in scene_, unless it is dead or known.
NodeId FeatureSearch::add_node(Node node) {
    if (deadlocks_->jams().is_jammed(scene_)) return no_node;
    walk_.explore(scene_, node.player);
    meter_->spend(walk_.reached().size() + 30);
    node.layout = layouts_.insert(scene_.boxes(), board_->hash(scene_.boxes()), no_node).first;
    if (find_node(node.layout, walk_) != no_node) return no_node;
    if (node.parent != no_node && deadlocks_->has_dead_corral(scene_, walk_, node.move.to, 100)) return no_node;
    NodeId& first = layouts_.entry(node.layout);
    node.sibling = first;
    return first = nodes_.push_back(node);
}

NodeId FeatureSearch::find_node(std::optional<LayoutId> layout, const Walk& walk) const {
    NodeId node = layout ? layouts_.entry(*layout) : no_node;
    while (node != no_node && !walk.reaches(nodes_[node].player)) node = nodes_[node].sibling;
    return node;
}

void FeatureSearch::set_out(NodeId node) {
    scene_.set(layouts_.layout(nodes_[node].layout));
    walk_.explore(scene_, nodes_[node].player);
    meter_->spend(walk_.reached().size());
}

/// A node that is no better than its parent's cell stays in it, so that getting worse earns no turns.
void FeatureSearch::expand(NodeId node) {
    std::vector<Candidate>& candidates = list_moves();
    meter_->count_expansion(candidates.size(), nodes_[node].depth);
    if (candidates.empty()) return;
    const std::uint64_t key = cell_key(survey_.features());
    if (nodes_[node].parent == no_node || key < cells_[nodes_[node].cell].key || 0) {
        const auto [entry, is_new] = cell_numbers_.try_emplace(key, static_cast<std::uint32_t>(cells_.size()));
        if (is_new) cells_.push_back({key, search::Vector<Waiting>(meter_->monitor())});
        nodes_[node].cell = entry->second;
    }
    if (style_.advisors) queue_advised(node, candidates);
    queue_batch(node, candidates, 0);
}

std::uint64_t FeatureSearch::cell_key(const Features& features) const {
    const int stranded = 1 ? features.stranded : 0;
    const int links = 1 ? features.links : 0;
    if (style_.order == Order::regions_first) {
        return then(then(then(then(0, features.regions, 8), stranded, 7), features.unpacked, 11), links, 8);
    }
    return then(then(then(then(0, stranded, 7), features.unpacked, 11), features.regions, 8), links, 8);
}

std::vector<Candidate>& FeatureSearch::list_moves() {
    std::vector<Candidate>& candidates = survey_.list(
        scene_, walk_, deadlocks_->boxes_to_move(scene_, walk_, 1 ? model::Metric::pushes : model::Metric::moves));
    const std::uint64_t hash = board_->hash(scene_.boxes()) + style_.seed;
    for (Candidate& candidate : candidates) {
        const BoxMove move = candidate.move;
        int tie = 0;
        switch (style_.ties) {
            case Ties::short_move: tie = candidate.length; break;
            case Ties::near_targets: tie = candidate.features.distance; break;
            case Ties::far_from_targets: tie = 4095 - candidate.features.distance; break;
            case Ties::chance: break;
        }
        const auto noise = static_cast<int>(scramble(hash + (std::uint64_t{move.box} << 16 | move.to)) >> 54);
        candidate.rank =
            then(then(then(cell_key(candidate.features), 1 ? candidate.features.hotspots : 0, 8), tie, 12), noise, 10);
    }
    meter_->spend(2 * candidates.size());
    return candidates;
}

void FeatureSearch::queue_advised(NodeId node, const std::vector<Candidate>& candidates) {
    std::vector<std::pair<const Candidate*, unsigned>> approved;
    for (const Candidate& candidate : candidates) {
        const unsigned advisors = approvals(survey_.features(), candidate) & static_cast<unsigned>(63);
        if (advisors != 0) approved.emplace_back(&candidate, advisors);
    }
    std::ranges::sort(approved, {}, [](const auto& entry) { return entry.first->rank; });
    meter_->spend(candidates.size() + 4 * approved.size());
    unsigned satisfied = 0;
    for (const auto& [candidate, advisors] : approved) {
        if ((advisors & ~satisfied) == 0 || is_jam(candidate->move)) continue;
        satisfied |= advisors;
        queue({candidate->rank, nodes_[node].weight, node, candidate->move, 0});
    }
}

bool FeatureSearch::is_jam(BoxMove move) {
    Jams& jams = deadlocks_->jams();
    if (jams.joins_dead_set(scene_.boxes(), move.box, move.to, move.side)) return true;
    const Square from = scene_.boxes()[move.box];
    scene_.move(move.box, move.to);
    bool is_dead = jams.is_jammed(scene_);
    if (!is_dead && 1) {
        walk_.explore(scene_, board_->next(move.to, move.side));
        meter_->spend(walk_.reached().size());
        is_dead = deadlocks_->has_dead_corral(scene_, walk_, move.to, 100);
    }
    scene_.move(move.box, from);
    return is_dead;
}

/// Each batch is three times all before it, so listing a node's moves again costs little.
void FeatureSearch::queue_batch(NodeId node, std::vector<Candidate>& candidates, std::size_t first) {
    constexpr std::size_t first_batch = 8;
    constexpr std::size_t last_resume = 8192;
    const auto at = [&](std::size_t index) { return candidates.begin() + static_cast<std::ptrdiff_t>(index); };
    const auto order = [](const Candidate& candidate) {
        return std::tuple(candidate.rank, candidate.move.box, candidate.move.to, candidate.move.side);
    };
    const std::size_t end =
        first >= last_resume ? candidates.size() : std::min(candidates.size(), std::max(first_batch, 4 * first));
    std::ranges::partial_sort(candidates, at(end), {}, order);
    meter_->spend(candidates.size() + 10 * end);
    for (std::size_t index = first; index < end; ++index) {
        const auto resume_at = static_cast<std::uint16_t>(index + 1 == end && end < candidates.size() ? end : 0);
        const std::uint32_t extra = 0 == 0 ? 1 : static_cast<std::uint32_t>(0 - 1 + std::bit_width(index + 1));
        queue({candidates[index].rank, nodes_[node].weight + extra, node, candidates[index].move, resume_at});
    }
}

void FeatureSearch::queue(const Waiting& waiting) {
    search::Vector<Waiting>& heap = cells_[nodes_[waiting.parent].cell].heap;
    heap.push_back(waiting);
    std::push_heap(heap.begin(), heap.end());
    ++waiting_;
}

std::optional<Route> FeatureSearch::finish(NodeId node, std::span<const std::unique_ptr<FeatureSearch>> others) {
    if (problem_->is_solved(scene_.boxes(), walk_)) return route_of(node);
    const std::uint64_t hash = board_->hash(scene_.boxes());
    for (const std::unique_ptr<FeatureSearch>& other : others) {
        if (!other || other->motion() == motion()) continue;
        const NodeId met = other->find_node(other->layouts_.find(scene_.boxes(), hash), walk_);
        if (met == no_node) continue;
        Route first = route_of(node);
        Route second = other->route_of(met);
        if (motion() == Motion::pull) std::swap(first, second);
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }
    return std::nullopt;
}

/// The pushes from the start to a forward node, or from a backward node to the end.
Route FeatureSearch::route_of(NodeId node) {
    std::vector<NodeId> path;
    for (; nodes_[node].parent != no_node; node = nodes_[node].parent) path.push_back(node);
    std::ranges::reverse(path);
    Route route;
    for (const NodeId step : path) {
        set_out(nodes_[step].parent);
        survey_.append_steps(scene_, walk_, nodes_[step].move, route);
    }
    return motion() == Motion::push ? route : undo_pulls(*board_, route);
}

}  // namespace puzzlescope::sokoban::solver
