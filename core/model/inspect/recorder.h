// An observer that remembers what is worth showing of a search: the last visit, the top of the tree, and the heat.
#pragma once

#include <map>
#include <unordered_map>

#include "core/model/search_space.h"

namespace puzzlescope::model {

struct Successor {
    Action step = 0;
    NodeView node;
    search::Verdict verdict = search::Verdict::kept;
    std::string step_name{};
};

/// A node leaving the frontier, and what came of it.
struct Visit {
    std::uint64_t number = 0;  ///< From 1. At 0 nothing has been visited, and the node is the start.
    NodeView node{};
    bool is_goal = false;
    std::vector<Successor> successors{};
    std::uint64_t round = 1;  ///< IDA* and beam search start again from the root each round.
    Cost round_limit = 0;     ///< That round's f bound or width; 0 for the other algorithms.
};

struct TreeNode {
    static constexpr std::size_t no_parent = SIZE_MAX;

    NodeView node;
    std::size_t parent = no_parent;
    std::uint64_t kept_at = 0;     ///< The number of the visit that made it.
    std::uint64_t visited_at = 0;  ///< 0 while it waits.
    bool is_goal = false;          ///< Known once it is visited.
};

/// The first nodes that one round kept, in that order. A state reached again more cheaply is a new node.
using SearchTree = std::vector<TreeNode>;

/// How many expansions had a piece on each cell.
using Heat = std::map<Cell, std::uint64_t>;
using PieceCells = std::function<std::vector<Cell>(const Position&)>;

class Recorder final : public Observer {
public:
    static constexpr std::size_t most_tree_nodes = 4000;

    /// Without `piece_cells` there is no heat.
    Recorder(NodeView start, PieceCells piece_cells);

    void round_began(Cost limit) override;
    void visited(const NodeView& node, bool is_goal) override;
    void generated(Action step, const NodeView& successor, search::Verdict verdict) override;

    [[nodiscard]] const Visit& visit() const { return visit_; }
    /// The tree of the last visit's round, which goes on growing.
    [[nodiscard]] std::shared_ptr<const SearchTree> tree() const { return tree_; }
    [[nodiscard]] const Heat& heat() const { return heat_; }

private:
    void plant(const NodeView& root);

    PieceCells piece_cells_;
    Visit visit_;
    Heat heat_;
    std::shared_ptr<SearchTree> tree_;
    std::unordered_map<search::NodeId, std::size_t> in_tree_;
    std::size_t visited_in_tree_ = TreeNode::no_parent;
    /// A round is announced as soon as the one before runs dry, while that one's last visit is still to be shown.
    std::optional<Cost> next_round_limit_;
};

}  // namespace puzzlescope::model
