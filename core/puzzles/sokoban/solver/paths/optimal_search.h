// A* over pushes. It raises the lower bound as it goes, and ends with a proof.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/paths/push_bound.h"
#include "core/puzzles/sokoban/solver/paths/push_graph.h"

namespace puzzlescope::sokoban::solver {

class OptimalSearch {
public:
    OptimalSearch(Deadlocks& deadlocks, model::Metric metric, Meter& meter);

    /// Searches until the meter reads `until`, or the monitor has a proof.
    void run(Work until);

private:
    void expand();
    void find_edges();
    /// The bound at the end of an edge, infinite for a deadlock.
    Cost estimate(const PushGraph::Edge& edge);

    const Problem* problem_;
    Deadlocks* deadlocks_;
    model::Metric metric_;
    Meter* meter_;
    PushGraph graph_;  ///< A layout's note is its bound.
    PushBound bound_;
    bool bound_is_set_ = false;
    std::vector<PushGraph::Edge> edges_;
};

}  // namespace puzzlescope::sokoban::solver
