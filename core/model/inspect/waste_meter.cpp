#include "core/model/inspect/waste_meter.h"

#include <algorithm>

#include "core/model/replay.h"

namespace puzzlescope::model {

WasteMeter::WasteMeter(const Puzzle& puzzle, Metric metric, StateGraph& graph, SearchSpace& admissible)
    : puzzle_(puzzle), metric_(metric), graph_(graph), admissible_(admissible) {}

void WasteMeter::round_began(Cost /*limit*/) {
    origins_.assign(1, {});
}

void WasteMeter::visited(const NodeView& node, bool is_goal) {
    if (is_goal) {
        waste_.solved = true;
        return;
    }
    const Origin origin = origins_.at(node.id);
    visits_.push_back(origin);
    current_trap_ = origin.trap == no_trap && is_lost(node.state) ? enter_trap(node) : origin.trap;
    ++waste_.expanded;
    if (current_trap_ == no_trap) return;
    ++waste_.lost;
    ++traps_[current_trap_].expansions;
}

void WasteMeter::generated(Action step, const NodeView& successor, search::Verdict verdict) {
    if (!is_kept(verdict)) return;
    if (successor.id >= origins_.size()) origins_.resize(std::size_t{successor.id} + 1);
    origins_[successor.id] = {current_trap_, visits_.size() - 1, step};
}

bool WasteMeter::is_lost(const Position& position) {
    if (const search::NodeId node = graph_.find(position); node != search::no_node) {
        if (graph_[node].distance < infinite_cost) return false;
        if (graph_[node].is_settled()) return true;
    }
    return search::is_dead_end(admissible_.estimate(position));
}

std::size_t WasteMeter::enter_trap(const NodeView& node) {
    const auto [known, is_new] = trap_at_.try_emplace(node.state, traps_.size());
    if (is_new) traps_.push_back({node.state, visits_.size() - 1, node.exact_h()});
    return known->second;
}

/// The puzzle's quick test names the fewest pieces. Failing that, the heuristic's infinite terms do.
std::vector<Cell> WasteMeter::pieces_at_fault(const Position& position) {
    std::vector<Cell> pieces = puzzle_.find_deadlock(position).value_or(Deadlock()).pieces;
    if (pieces.empty()) {
        for (const Term& term : admissible_.explain(position)) {
            if (search::is_dead_end(term.cost)) pieces.push_back(term.from);
        }
    }
    std::ranges::sort(pieces);
    pieces.erase(std::unique(pieces.begin(), pieces.end()), pieces.end());
    return pieces;
}

Plan WasteMeter::path_to(std::size_t visit) const {
    Plan path;
    for (; visits_[visit].parent_visit != no_visit; visit = visits_[visit].parent_visit) {
        path.push_back(visits_[visit].step);
    }
    std::ranges::reverse(path);
    return path;
}

Trap WasteMeter::trap_of(const Entry& entry) {
    Trap trap{entry.position, "", entry.h, entry.expansions, pieces_at_fault(entry.position)};
    Plan path = path_to(entry.visit);
    if (path.empty()) return trap;
    if (metric_ == Metric::moves) {
        // A search lets robots change names. Played from the start, each is the one that the level calls so.
        path = admissible_.spell_out(path);
        trap.position = replay(puzzle_, admissible_.start(), path).end;
    }
    trap.step = admissible_.step_name(path.back());
    return trap;
}

Waste WasteMeter::waste() {
    constexpr std::size_t traps_shown = 3;
    std::vector<Entry> worst = traps_;
    std::ranges::stable_sort(worst, std::greater(), &Entry::expansions);
    worst.resize(std::min(worst.size(), traps_shown));
    Waste waste = waste_;
    for (const Entry& entry : worst) waste.traps.push_back(trap_of(entry));
    return waste;
}

}  // namespace puzzlescope::model
