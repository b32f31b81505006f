#include "core/puzzles/sokoban/solver/finding/feature_search.h"

#include "core/puzzles/sokoban/solver/finding/advisors.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// A node is dear here, so it pays to try harder than an aimed search does.
constexpr std::uint32_t most_corral_states = 50;

}  // namespace

FeatureSearch::FeatureSearch(Deadlocks& deadlocks, Trails& trails, std::optional<PackingPlan> plan, Ranking ranking,
                             std::uint64_t seed, Meter& meter)
    : deadlocks_(&deadlocks),
      trails_(&trails),
      problem_(&deadlocks.problem()),
      board_(&problem_->board()),
      plan_(std::move(plan)),
      ranking_(ranking),
      seed_(seed),
      meter_(&meter),
      survey_(*problem_, plan_ ? &*plan_ : nullptr, meter),
      novelty_(*problem_, meter),
      scene_(*board_),
      walk_(*board_),
      layouts_(board_->box_count(), meter),
      nodes_(meter.monitor()),
      space_(meter.monitor()) {}

std::optional<Route> FeatureSearch::run(Work until) {
    while (meter_->spent() < until && has_moves()) {
        const NodeId node = next_root_ < problem_->players().size() ? add_root() : add_next_of(space_.next_turn());
        if (node == no_node) continue;
        if (std::optional<Route> route = finish(node)) return route;
        expand(node);
    }
    return std::nullopt;
}

NodeId FeatureSearch::add_root() {
    scene_.set(problem_->origin());
    return add_node({.player = problem_->players()[next_root_++]});
}

NodeId FeatureSearch::add_next_of(FeatureSpace::CellId cell) {
    constexpr int tries_a_turn = 8;
    for (int tries = 0; tries < tries_a_turn && !space_.empty(cell);) {
        const WaitingMove waiting = space_.pop(cell);
        meter_->spend(cost::heap_pop);
        if (waiting.resume_at != 0) {
            set_out(waiting.parent);
            const std::size_t first = waiting.resume_at == WaitingMove::resume_from_start ? 0 : waiting.resume_at;
            queue_batch(waiting.parent, list_moves(MoveSurvey::Effort::thorough), first);
        }
        if (postpone_if_stale(cell, waiting)) continue;
        if (const NodeId node = add_child(waiting); node != no_node) return node;
        ++tries;
    }
    return no_node;
}

bool FeatureSearch::postpone_if_stale(FeatureSpace::CellId cell, WaitingMove waiting) {
    if (waiting.is_advised || !deadlocks_->techniques().novelty) return false;
    const Square from = layouts_.layout(nodes_[waiting.parent].layout)[waiting.move.box];
    const std::uint8_t staleness = novelty_.staleness(cell, from, waiting.move.to);
    if (staleness <= waiting.staleness) {
        novelty_.note_tried(cell, from, waiting.move.to);
        return false;
    }
    waiting.weight += staleness - std::exchange(waiting.staleness, staleness);
    waiting.resume_at = 0;
    space_.push(cell, waiting);
    return true;
}

NodeId FeatureSearch::add_child(const WaitingMove& waiting) {
    const Node& parent = nodes_[waiting.parent];
    const LayoutView layout = layouts_.layout(parent.layout);
    const BoxMove move = waiting.move;
    meter_->spend(cost::rework(layout.size()) + cost::lookup);
    child_.assign(layout.begin(), layout.end());
    board_->move_sorted(child_, move.box, move.to);
    scene_.set(child_);
    return add_node(
        {board_->next(move.to, move.side), waiting.parent, move, parent.depth + 1, waiting.weight, parent.cell});
}

NodeId FeatureSearch::add_node(Node node) {
    if (deadlocks_->box_tests().is_dead(scene_)) return no_node;
    walk_.explore(scene_, node.player);
    meter_->spend(cost::walk(walk_.reached().size(), board_->size()) + cost::lookup + cost::record);
    node.layout = layouts_.insert(scene_.boxes(), board_->hash(scene_.boxes()), no_node).first;
    if (find_node(node.layout, walk_) != no_node) return no_node;
    if (node.parent != no_node && deadlocks_->has_dead_corral(scene_, walk_, node.move.to, most_corral_states)) {
        return no_node;
    }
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
    meter_->spend(cost::walk(walk_.reached().size(), board_->size()));
}

/// A node that is no better than its parent's cell stays in it, so that getting worse earns no turns.
void FeatureSearch::expand(NodeId id) {
    Node& node = nodes_[id];
    std::vector<Candidate>& candidates = list_moves(MoveSurvey::Effort::hasty);
    meter_->count_expansion(candidates.size(), node.depth);
    if (candidates.empty()) return;
    const Features& features = survey_.features();
    const std::uint64_t key = ranking_.cell_key(features);
    if (node.parent == no_node || key < space_.key(node.cell)) node.cell = space_.cell_with(key);
    const Techniques& techniques = deadlocks_->techniques();
    if (techniques.novelty && novelty_.frees_a_box(scene_, walk_, node.move.to, features.unpacked)) node.weight = 0;
    if (techniques.advisors) queue_advised(id, candidates);
    queue_batch(id, candidates, 0);
}

std::vector<Candidate>& FeatureSearch::list_moves(MoveSurvey::Effort effort) {
    std::vector<Candidate>& candidates =
        survey_.list(scene_, walk_, deadlocks_->boxes_to_move(scene_, walk_, model::Metric::pushes), effort);
    const std::uint64_t hash = board_->hash(scene_.boxes()) + seed_;
    for (Candidate& candidate : candidates) {
        const std::uint64_t move = std::uint64_t{candidate.move.box} << 16 | candidate.move.to;
        candidate.rank = ranking_.rank(candidate, scramble(hash + move));
    }
    meter_->spend(cost::rework(candidates.size()));
    return candidates;
}

void FeatureSearch::queue_advised(NodeId node, const std::vector<Candidate>& candidates) {
    constexpr int most_refusals = 64;
    std::vector<std::pair<const Candidate*, unsigned>> approved;
    for (const Candidate& candidate : candidates) {
        const unsigned advisors = approvals(survey_.features(), candidate);
        if (advisors != 0) approved.emplace_back(&candidate, advisors);
    }
    meter_->spend(cost::visit(candidates.size()));
    for (int refusals = 0; !approved.empty() && refusals < most_refusals;) {
        meter_->spend(cost::visit(approved.size()));
        const auto best = std::ranges::min_element(approved, {}, [](const auto& entry) { return entry.first->rank; });
        const auto [candidate, advisors] = *best;
        approved.erase(best);
        if (is_fatal(candidate->move)) {
            ++refusals;
            continue;
        }
        for (auto& other : approved) other.second &= ~advisors;
        std::erase_if(approved, [](const auto& other) { return other.second == 0; });
        space_.push(nodes_[node].cell, {candidate->rank, nodes_[node].weight, node, candidate->move, 0, 0, true});
    }
}

/// Overwrites walk_.
bool FeatureSearch::is_fatal(BoxMove move) {
    const Square from = scene_.boxes()[move.box];
    scene_.move(move.box, move.to);
    bool is_dead = deadlocks_->box_tests().is_dead(scene_);
    if (!is_dead) {
        walk_.explore(scene_, board_->next(move.to, move.side));
        meter_->spend(cost::walk(walk_.reached().size(), board_->size()));
        is_dead = deadlocks_->has_dead_corral(scene_, walk_, move.to, most_corral_states);
    }
    scene_.move(move.box, from);
    return is_dead;
}

/// Each batch is three times all before it, so listing a node's moves again costs little.
void FeatureSearch::queue_batch(NodeId node, std::vector<Candidate>& candidates, std::size_t first) {
    constexpr std::size_t first_batch = 8;
    constexpr std::size_t last_resume = 8192;
    const auto order = [](const Candidate& candidate) {
        return std::tuple(candidate.rank, candidate.move.box, candidate.move.to, candidate.move.side);
    };
    const std::size_t end =
        std::min(candidates.size(), first < last_resume ? std::max(first_batch, 4 * first) : SIZE_MAX);
    std::ranges::partial_sort(candidates, candidates.begin() + static_cast<std::ptrdiff_t>(end), {}, order);
    meter_->spend(cost::visit(candidates.size()) + cost::sort(end));
    const std::size_t rest = !survey_.is_complete()    ? WaitingMove::resume_from_start
                             : end < candidates.size() ? end
                                                       : 0;
    for (std::size_t index = first; index < end; ++index) {
        const auto resume_at = static_cast<std::uint16_t>(index + 1 == end ? rest : 0);
        space_.push(nodes_[node].cell,
                    {candidates[index].rank, nodes_[node].weight + 1, node, candidates[index].move, resume_at});
    }
}

/// Adds the node to the trails, and returns a plan if it ends one.
std::optional<Route> FeatureSearch::finish(NodeId id) {
    Node& node = nodes_[id];
    Trails::Step step{.to = node.player};
    if (node.parent != no_node) {
        const Node& parent = nodes_[node.parent];
        step = {parent.trail, layouts_.layout(parent.layout)[node.move.box], node.move.to, node.move.side};
    }
    const std::uint64_t key = trails_->key_of(scene_, walk_);
    node.trail = trails_->add(problem_->motion(), key, step);
    if (!problem_->is_solved(scene_.boxes(), walk_)) return trails_->meet(key, *meter_);
    std::optional<Route> route = trails_->finish(problem_->motion(), node.trail, *meter_);
    has_lost_a_plan_ |= !route;
    return route;
}

}  // namespace puzzlescope::sokoban::solver
