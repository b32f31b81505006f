#include "core/model/inspect/judge.h"

#include "core/model/own/marker.h"

namespace puzzlescope::model {
namespace {

using search::NodeId;

constexpr Cost most_bins = 96;

class Judge {
public:
    Judge(Audit& audit, const StateGraph& graph, SearchSpace& space, search::Monitor& monitor)
        : audit_(audit), graph_(graph), space_(space), pacer_(monitor) {}

    void run() {
        find_marker();
        for_each_state([this](NodeId node) {
            if (graph_[node].is_settled()) tally(node);
            if (graph_[node].distance < infinite_cost) test(node);
        });
        report_examples();
        if (shares_ > 0) audit_.mean_share = share_sum_ / static_cast<double>(shares_);
        if (graph_.size() > 0 && graph_[0].is_settled()) audit_.optimum = graph_[0].distance;
        fill_density();
    }

private:
    template <class Visit>
    void for_each_state(Visit visit) {
        for (NodeId node = 0; node < graph_.size(); ++node) {
            pacer_.tick();
            visit(node);
        }
    }

    void find_marker() {
        MarkerFinder markers;
        Cost longest = 0;
        for_each_state([&](NodeId node) {
            const Cost distance = graph_[node].distance;
            if (distance > 0) markers.add(graph_.real_h(node));
            if (distance < infinite_cost && graph_[node].is_settled()) longest = std::max(longest, distance);
        });
        audit_.marker = markers.least_marker(longest);
    }

    /// By infinity or by a marker.
    [[nodiscard]] bool is_called_dead(NodeId node) const {
        return graph_.real_h(node) >= audit_.marker.value_or(search::infinite_real);
    }

    [[nodiscard]] bool is_plotted(NodeId node) const {
        return graph_[node].is_settled() && graph_[node].distance < infinite_cost && !is_called_dead(node);
    }

    /// Rounded up, so that every overestimate lies above the diagonal.
    [[nodiscard]] Cost plotted_h(NodeId node) const {
        const Cost nearest = std::max(0, graph_[node].h);
        return exceeds(graph_.real_h(node), nearest) ? std::min(nearest + 1, infinite_cost - 1) : nearest;
    }

    void tally(NodeId node) {
        const Cost distance = graph_[node].distance;
        ++audit_.settled;
        if (distance == infinite_cost) ++audit_.dead_ends;
        if (distance == infinite_cost && is_called_dead(node)) {
            ++(search::is_dead_end(graph_[node].h) ? audit_.dead_ends_spotted : audit_.dead_ends_marked);
        }
        if (!is_plotted(node)) return;
        greatest_distance_ = std::max(greatest_distance_, distance);
        greatest_h_ = std::max(greatest_h_, plotted_h(node));
        if (distance == 0 || !std::isfinite(graph_.real_h(node))) return;
        share_sum_ += graph_.real_h(node) / distance;
        ++shares_;
    }

    /// For a state from which a plan is known, though perhaps not the shortest.
    void test(NodeId node) {
        const double h = graph_.real_h(node);
        const Cost distance = graph_[node].distance;
        audit_.goals += distance == 0 ? 1 : 0;
        if (distance == 0 && exceeds(std::abs(h), 0)) {
            ++audit_.goals_not_zero;
            ++audit_.inconsistencies;
            keep_plainer(goal_, node);
        }
        if (!exceeds(h, distance)) return;
        ++audit_.overestimates;
        keep_plainer(any_overestimate_, node);
        if (is_called_dead(node)) {
            ++(search::is_dead_end(h) ? audit_.false_dead_ends : audit_.false_markers);
            keep_plainer(false_dead_end_, node);
        } else if (distance > 0) {
            keep_plainer(plain_overestimate_, node);
        }
    }

    /// The nearer a goal, and then the greater the error, the easier it is to check by eye.
    void keep_plainer(std::optional<NodeId>& kept, NodeId node) const {
        const auto rank = [this](NodeId each) { return std::pair(graph_[each].distance, -graph_.real_h(each)); };
        if (!kept || rank(node) < rank(*kept)) kept = node;
    }

    std::optional<Overestimate> example(std::optional<NodeId> node) {
        if (!node) return std::nullopt;
        const StateGraph::State& state = graph_[*node];
        const Position position = graph_.position(*node);
        return Overestimate{position,       space_.explain(position), state.h,
                            state.distance, state.is_settled(),       graph_.real_h(*node)};
    }

    /// Goals and false dead ends have examples of their own, so the overestimate is another sort where there is one.
    void report_examples() {
        audit_.overestimate = example(plain_overestimate_ ? plain_overestimate_ : any_overestimate_);
        audit_.false_dead_end = example(false_dead_end_);
        audit_.goal_not_zero = example(goal_);
        if (const auto& goal = audit_.goal_not_zero; goal && !audit_.inconsistency) {
            audit_.inconsistency = Inconsistency{goal->position, goal->explanation, goal->h};
            audit_.inconsistency->real_h = goal->real_h;
        }
    }

    void fill_density() {
        if (greatest_distance_ < 0) return;
        Density& density = audit_.density;
        density.distance_bin = greatest_distance_ / most_bins + 1;
        density.h_bin = greatest_h_ / most_bins + 1;
        density.columns = greatest_distance_ / density.distance_bin + 1;
        density.rows = greatest_h_ / density.h_bin + 1;
        density.counts.resize(static_cast<std::size_t>(density.columns) * static_cast<std::size_t>(density.rows));
        for_each_state([&](NodeId node) {
            if (!is_plotted(node)) return;
            const int row = plotted_h(node) / density.h_bin;
            const int bin = row * density.columns + graph_[node].distance / density.distance_bin;
            ++density.counts[static_cast<std::size_t>(bin)];
        });
    }

    Audit& audit_;
    const StateGraph& graph_;
    SearchSpace& space_;
    search::Pacer pacer_;

    double share_sum_ = 0;
    std::uint64_t shares_ = 0;
    Cost greatest_distance_ = -1;
    Cost greatest_h_ = 0;
    std::optional<NodeId> any_overestimate_;
    std::optional<NodeId> plain_overestimate_;
    std::optional<NodeId> false_dead_end_;
    std::optional<NodeId> goal_;
};

}  // namespace

Audit judge(Audit audit, const StateGraph& graph, SearchSpace& space, search::Monitor& monitor) {
    Judge(audit, graph, space, monitor).run();
    return audit;
}

}  // namespace puzzlescope::model
