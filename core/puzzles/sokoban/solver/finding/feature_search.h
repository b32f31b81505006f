// Feature-space search (Shoham and Schaeffer, "The FESS Algorithm: A Feature Based Approach to Single-Agent Search",
// 2020). Positions fall into cells by their features. The cells take turns, and each tries its move of least weight:
// the number of moves on the way to it that no advisor named.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/finding/feature_space.h"
#include "core/puzzles/sokoban/solver/finding/novelty.h"
#include "core/puzzles/sokoban/solver/finding/plan_search.h"
#include "core/puzzles/sokoban/solver/finding/ranking.h"
#include "core/puzzles/sokoban/solver/finding/trails.h"

namespace puzzlescope::sokoban::solver {

/// Works in either direction. It drops no move but those proved needless, so it can prove a problem unsolvable.
class FeatureSearch final : public PlanSearch {
public:
    FeatureSearch(Deadlocks& deadlocks, Trails& trails, std::optional<PackingPlan> plan, Ranking ranking,
                  std::uint64_t seed, Meter& meter);

    /// It also succeeds by meeting a trail that goes the other way.
    std::optional<Route> run(Work until) override;
    [[nodiscard]] bool is_exhausted() const override { return !has_moves() && !has_lost_a_plan_; }
    [[nodiscard]] bool is_complete() const override { return problem_->is_exact(); }

private:
    struct Node {
        Square player;
        NodeId parent = no_node;
        BoxMove move{};
        std::uint32_t depth = 0;
        std::uint32_t weight = 0;
        FeatureSpace::CellId cell = 0;
        TrailId trail = no_node;
        LayoutId layout = 0;
        NodeId sibling = no_node;  ///< The next with this layout.
    };

    [[nodiscard]] bool has_moves() const { return !space_.empty() || next_root_ < problem_->players().size(); }

    // Each of these leaves its node in scene_ and walk_. Those that add one return no_node if it is dead or known.
    NodeId add_root();
    NodeId add_next_of(FeatureSpace::CellId cell);
    NodeId add_child(const WaitingMove& waiting);
    NodeId add_node(Node node);
    void set_out(NodeId node);

    [[nodiscard]] NodeId find_node(std::optional<LayoutId> layout, const Walk& walk) const;
    bool postpone_if_stale(FeatureSpace::CellId cell, WaitingMove waiting);

    void expand(NodeId node);
    std::vector<Candidate>& list_moves(MoveSurvey::Effort effort);
    void queue_advised(NodeId node, const std::vector<Candidate>& candidates);
    void queue_batch(NodeId node, std::vector<Candidate>& candidates, std::size_t first);
    bool is_fatal(BoxMove move);

    std::optional<Route> finish(NodeId node);

    Deadlocks* deadlocks_;
    Trails* trails_;
    const Problem* problem_;
    const Board* board_;
    std::optional<PackingPlan> plan_;
    Ranking ranking_;
    std::uint64_t seed_;
    Meter* meter_;
    MoveSurvey survey_;
    Novelty novelty_;
    Scene scene_;
    Walk walk_;
    Layout child_;

    LayoutTable<NodeId> layouts_;  ///< Each with the first of its nodes.
    search::Pool<Node> nodes_;
    FeatureSpace space_;
    std::size_t next_root_ = 0;
    bool has_lost_a_plan_ = false;  ///< To a clash of hashes in the trails. Running out then proves nothing.
};

}  // namespace puzzlescope::sokoban::solver
