#include "core/model/inspect/audit.h"

#include "core/model/inspect/state_graph.h"

namespace puzzlescope::model {
namespace {

using search::Ending;
using search::NodeId;

/// Measuring and judging take about a third as long as enumerating.
constexpr double enumerating_share = 0.6;
constexpr Cost most_bins = 96;

class Auditor {
public:
    Auditor(SearchSpace& space, search::Monitor& monitor, Audit& audit)
        : space_(space), monitor_(monitor), pacer_(monitor), graph_(space, monitor), audit_(audit) {}

    void enumerate(const std::stop_token& enough) {
        try {
            graph_.intern(space_.start());
            while (!graph_.is_complete() && audit_.ending == Ending::finished) {
                const NodeId from = graph_.expanded();
                graph_.expand_next([&](Action step, NodeId to) { test_step(from, step, to); });
                if (!pacer_.tick()) continue;
                publish();
                if (monitor_.seconds() > monitor_.limits().seconds * enumerating_share) audit_.ending = Ending::time;
                if (enough.stop_requested()) audit_.ending = Ending::cancelled;
            }
        } catch (const std::bad_alloc&) {
            audit_.ending = Ending::memory;
        }
        publish();
    }

    /// The findings are made on a copy, so that an interruption leaves none half counted.
    void judge() {
        graph_.measure();
        Audit found = audit_;
        std::optional<NodeId> worst;
        for (NodeId node = 0; node < graph_.size(); ++node) {
            pacer_.tick();
            const StateGraph::State& state = graph_[node];
            if (state.is_settled()) tally(state, found);
            if (state.h <= state.distance) continue;
            ++found.overestimates;
            found.inconsistencies += state.distance == 0 ? 1 : 0;
            if (!worst || is_plainer(state, graph_[*worst])) worst = node;
        }
        if (worst) report_overestimate(*worst, found);
        if (shares_ > 0) found.mean_share = share_sum_ / static_cast<double>(shares_);
        if (graph_.size() > 0 && graph_[0].is_settled()) found.optimum = graph_[0].distance;
        found.density = density();
        found.complete = graph_.is_complete();
        if (found.complete) found.ending = Ending::finished;
        audit_ = std::move(found);
    }

private:
    void publish() {
        monitor_.count(graph_.expanded() - audit_.expanded, graph_.size() - audit_.states);
        audit_.expanded = graph_.expanded();
        audit_.states = graph_.size();
    }

    void test_step(NodeId from, Action step, NodeId to) {
        if (graph_[from].h <= add_costs(graph_[to].h, 1) || audit_.inconsistencies++ > 0) return;
        const Position before = graph_.position(from);
        const Position after = graph_.position(to);
        audit_.inconsistency = Inconsistency{before, space_.explain(before), graph_[from].h, space_.step_name(step),
                                             after,  space_.explain(after),  graph_[to].h};
    }

    static bool is_plotted(const StateGraph::State& state) {
        return state.is_settled() && state.distance < infinite_cost && state.h < infinite_cost;
    }

    static bool is_plainer(const StateGraph::State& a, const StateGraph::State& b) {
        return a.distance != b.distance ? a.distance < b.distance : a.h > b.h;
    }

    void tally(const StateGraph::State& state, Audit& found) {
        ++found.settled;
        if (state.distance == infinite_cost) {
            ++found.dead_ends;
            found.dead_ends_spotted += state.h == infinite_cost ? 1 : 0;
        }
        if (!is_plotted(state)) return;
        greatest_distance_ = std::max(greatest_distance_, state.distance);
        greatest_h_ = std::max(greatest_h_, state.h);
        if (state.distance == 0) return;
        share_sum_ += static_cast<double>(state.h) / state.distance;
        ++shares_;
    }

    void report_overestimate(NodeId node, Audit& found) {
        const StateGraph::State& state = graph_[node];
        const Position position = graph_.position(node);
        found.overestimate =
            Overestimate{position, space_.explain(position), state.h, state.distance, state.is_settled()};
        if (state.distance == 0 && !found.inconsistency) {
            found.inconsistency = Inconsistency{position, found.overestimate->explanation, state.h};
        }
    }

    Density density() {
        Density density;
        if (greatest_distance_ < 0) return density;
        density.distance_bin = greatest_distance_ / most_bins + 1;
        density.h_bin = greatest_h_ / most_bins + 1;
        density.columns = greatest_distance_ / density.distance_bin + 1;
        density.rows = greatest_h_ / density.h_bin + 1;
        density.counts.resize(static_cast<std::size_t>(density.columns) * static_cast<std::size_t>(density.rows));
        for (NodeId node = 0; node < graph_.size(); ++node) {
            pacer_.tick();
            const StateGraph::State& state = graph_[node];
            if (!is_plotted(state)) continue;
            const int bin = state.h / density.h_bin * density.columns + state.distance / density.distance_bin;
            ++density.counts[static_cast<std::size_t>(bin)];
        }
        return density;
    }

    SearchSpace& space_;
    search::Monitor& monitor_;
    search::Pacer pacer_;
    StateGraph graph_;
    Audit& audit_;
    double share_sum_ = 0;
    std::uint64_t shares_ = 0;
    Cost greatest_distance_ = -1;
    Cost greatest_h_ = 0;
};

}  // namespace

Audit audit(const std::function<std::unique_ptr<SearchSpace>()>& make_space, search::Monitor& monitor,
            const std::stop_token& enough) {
    Audit audit;
    const search::Result result = monitor.run([&] {
        const std::unique_ptr<SearchSpace> space = make_space();
        Auditor auditor(*space, monitor, audit);
        auditor.enumerate(enough);
        auditor.judge();
    });
    if (result.ending != Ending::finished) audit.ending = result.ending;
    audit.seconds = result.statistics.seconds;
    return audit;
}

AuditJob::AuditJob(PuzzlePtr puzzle, SolveRequest request)
    : puzzle_(std::move(puzzle)),
      request_(complete(*puzzle_, std::move(request))),
      monitor_(request_.limits, abandon_.get_token()) {}

Audit AuditJob::run() {
    return audit([&] { return puzzle_->search_space(*request_.from, *request_.metric, request_.heuristic, monitor_); },
                 monitor_, enough_.get_token());
}

}  // namespace puzzlescope::model
