// Feature-space search (Shoham and Schaeffer, "The FESS Algorithm: A Feature Based Approach to Single-Agent Search",
// 2020). Positions fall into cells by their features. The cells take turns, and each tries its move of least weight.
#pragma once

#include <map>

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/finding/features.h"

namespace puzzlescope::sokoban::solver {

/// Works in either direction. It drops no move but those proved needless, so it can prove a problem unsolvable.
class FeatureSearch {
public:
    enum class Order : std::uint8_t { packing_first, regions_first };
    enum class Ties : std::uint8_t { short_move, near_targets, far_from_targets, chance };
    struct Style {
        Order order = Order::packing_first;
        Ties ties = Ties::short_move;
        bool advisors = true;
        std::uint64_t seed = 0;
    };

    FeatureSearch(Deadlocks& deadlocks, std::optional<PackingPlan> plan, Style style, Meter& meter);
    FeatureSearch(const FeatureSearch&) = delete;
    FeatureSearch& operator=(const FeatureSearch&) = delete;

    /// Searches until the meter reads `until`. It also succeeds by meeting one of the searches in the other direction.
    std::optional<Route> run(Work until, std::span<const std::unique_ptr<FeatureSearch>> others);
    [[nodiscard]] bool is_exhausted() const { return waiting_ == 0 && next_root_ == problem_->players().size(); }
    [[nodiscard]] Motion motion() const { return problem_->motion(); }

private:
    struct Node {
        LayoutId layout;
        NodeId parent;
        NodeId sibling;  ///< The next with this layout.
        BoxMove move;
        Square player;
        std::uint32_t depth;
        std::uint32_t weight;
        std::uint32_t cell;
    };
    /// A move that waits its turn. Only a node's best few wait at first, and the last of them calls up more.
    struct Waiting {
        std::uint64_t rank;
        std::uint32_t weight;
        NodeId parent;
        BoxMove move;
        std::uint16_t resume_at;  ///< How many of the parent's moves have been queued, if more are left; or else 0.

        bool operator<(const Waiting& other) const {
            return weight != other.weight ? weight > other.weight : rank > other.rank;
        }
    };
    struct FeatureCell {
        std::uint64_t key;
        search::Vector<Waiting> heap;
    };

    NodeId add_root();
    NodeId add_next_of_cell();
    NodeId add_child(const Waiting& waiting);
    NodeId add_node(Node node);
    [[nodiscard]] NodeId find_node(std::optional<LayoutId> layout, const Walk& walk) const;
    void set_out(NodeId node);

    void expand(NodeId node);
    std::vector<Candidate>& list_moves();
    void queue_advised(NodeId node, const std::vector<Candidate>& candidates);
    void queue_batch(NodeId node, std::vector<Candidate>& candidates, std::size_t first);
    void queue(const Waiting& waiting);
    bool is_jam(BoxMove move);
    [[nodiscard]] std::uint64_t cell_key(const Features& features) const;

    std::optional<Route> finish(NodeId node, std::span<const std::unique_ptr<FeatureSearch>> others);
    Route route_of(NodeId node);

    Deadlocks* deadlocks_;
    const Problem* problem_;
    const Board* board_;
    std::optional<PackingPlan> plan_;
    Style style_;
    Meter* meter_;
    MoveSurvey survey_;
    Scene scene_;
    Walk walk_;
    Layout child_;

    LayoutTable<NodeId> layouts_;  ///< Each with the first of its nodes.
    search::Pool<Node> nodes_;
    std::vector<FeatureCell> cells_;
    std::map<std::uint64_t, std::uint32_t> cell_numbers_;
    std::size_t turn_ = 0;
    std::size_t waiting_ = 0;
    std::size_t next_root_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
