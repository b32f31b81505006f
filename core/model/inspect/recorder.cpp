#include "core/model/inspect/recorder.h"

namespace puzzlescope::model {

Recorder::Recorder(NodeView start, PieceCells piece_cells)
    : piece_cells_(std::move(piece_cells)), visit_{.node = std::move(start)} {
    plant(visit_.node);
}

void Recorder::plant(const NodeView& root) {
    tree_ = std::make_shared<SearchTree>(1, TreeNode{root});
    in_tree_ = {{root.id, 0}};
}

void Recorder::round_began(Cost limit) {
    next_round_limit_ = limit;
    if (visit_.number == 0) visit_.round_limit = limit;
}

void Recorder::visited(const NodeView& node, bool is_goal) {
    if (next_round_limit_) {
        visit_.round += visit_.number > 0 ? 1 : 0;
        visit_.round_limit = *next_round_limit_;
        next_round_limit_.reset();
        plant(node);
    }
    ++visit_.number;
    visit_.node = node;
    visit_.is_goal = is_goal;
    visit_.successors.clear();

    const auto found = in_tree_.find(node.id);
    visited_in_tree_ = found != in_tree_.end() ? found->second : TreeNode::no_parent;
    if (found != in_tree_.end()) {
        (*tree_)[visited_in_tree_].visited_at = visit_.number;
        (*tree_)[visited_in_tree_].is_goal = is_goal;
    }
    if (is_goal || !piece_cells_) return;
    for (const Cell cell : piece_cells_(node.state)) ++heat_[cell];
}

void Recorder::generated(Action step, const NodeView& successor, search::Verdict verdict) {
    visit_.successors.push_back({step, successor, verdict});
    if (!is_kept(verdict)) return;
    if (visited_in_tree_ != TreeNode::no_parent && tree_->size() < most_tree_nodes) {
        in_tree_[successor.id] = tree_->size();
        tree_->push_back({successor, visited_in_tree_, visit_.number});
    } else if (verdict == search::Verdict::reopened) {
        in_tree_.erase(successor.id);
    }
}

}  // namespace puzzlescope::model
