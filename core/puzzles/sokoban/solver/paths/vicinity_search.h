// The cheapest plan that stays near a known one: each of its layouts is one of the known plan's with a few boxes
// elsewhere. That covers shorter trips, better parking, and pushes made in another order.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/paths/push_graph.h"
#include "core/puzzles/sokoban/solver/paths/route_index.h"

namespace puzzlescope::sokoban::solver {

/// What a push typically costs, with its share of the walking.
inline constexpr Cost moves_a_push = 3;

struct Vicinity {
    static constexpr std::size_t most_boxes = 6;

    std::size_t boxes;  ///< How many may be elsewhere.
    Cost slack;         ///< How far a node may lag behind the known plan, as improved so far.
};

/// Dijkstra's algorithm. A layout's note is the latest moment of the known plan that it is near.
class VicinitySearch {
public:
    VicinitySearch(Deadlocks& deadlocks, Route known, Vicinity vicinity, model::Metric metric, Meter& meter);

    /// Searches until the meter reads `until`. Returns false once the vicinity is exhausted.
    bool run(Work until);

    /// The best so far: a way to some moment of the known plan, and then the rest of it.
    [[nodiscard]] Route best_route() const;
    [[nodiscard]] Cost best_cost() const { return route_index_.whole_cost() - gain_; }

private:
    using Moments = RouteIndex::Moments;

    void expand();
    void compare_with_route();
    void try_shortcuts();
    bool try_rejoining(std::size_t moment);
    /// The latest moment that the layout is near once a box has moved, if any.
    [[nodiscard]] std::optional<std::size_t> moment_after(std::size_t box, Square to) const;
    void find_edges();

    const Problem* problem_;
    const Board* board_;
    Deadlocks* deadlocks_;
    Meter* meter_;
    Route known_;
    Vicinity vicinity_;
    Cost push_cost_;
    RouteIndex route_index_;
    PushGraph graph_;

    std::size_t window_ = 0;
    /// For each number, the window's moments from which the current layout differs in no more boxes than that.
    std::array<Moments, Vicinity::most_boxes + 2> within_{};
    std::vector<PushGraph::Edge> edges_;
    std::vector<std::size_t> moments_;  ///< In step with edges_.

    Cost gain_ = 0;
    NodeId junction_ = no_node;
    std::size_t junction_moment_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
