// A level push by push, without its dead ends and with a bound for each layout: what A* and greedy search both explore.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/paths/push_bound.h"
#include "core/puzzles/sokoban/solver/paths/push_graph.h"

namespace puzzlescope::sokoban::solver {

class PushSpace {
public:
    struct Successor {
        PushGraph::Edge edge;
        LayoutId layout;
        Cost h;
    };

    PushSpace(Deadlocks& deadlocks, model::Metric metric, Meter& meter);

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] Cost first_bound() const { return first_bound_; }
    PushGraph& graph() { return graph_; }

    // About the graph's current node.

    [[nodiscard]] bool is_solved() const { return problem_->is_solved(graph_.scene().boxes(), graph_.walk()); }
    /// It is for the search to add them to the graph.
    std::span<Successor> successors();

private:
    bool is_in_dead_corral();
    void find_edges();
    /// The bound at the end of an edge, infinite for a deadlock.
    Cost estimate(const PushGraph::Edge& edge);

    const Problem* problem_;
    Deadlocks* deadlocks_;
    model::Metric metric_;
    Meter* meter_;
    PushGraph graph_;  ///< A layout's note is the bound on its charges.
    PushBound bound_;
    Cost first_bound_;
    bool bound_is_set_ = false;
    std::vector<PushGraph::Edge> edges_;
    std::vector<Successor> successors_;
};

}  // namespace puzzlescope::sokoban::solver
