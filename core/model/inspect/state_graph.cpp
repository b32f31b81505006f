#include "core/model/inspect/state_graph.h"

namespace puzzlescope::model {

using search::no_node;

StateGraph::StateGraph(SearchSpace& space, search::Monitor& monitor)
    : space_(space),
      pacer_(monitor),
      packing_{space.packer()},
      nodes_(packing_, monitor),
      states_(monitor),
      real_values_(monitor),
      steps_(monitor),
      current_(space.start()),
      packed_(packing_.packed_size()) {}

Position StateGraph::position(NodeId node) const {
    Position position = current_;
    packing_.unpack(nodes_.state(node), position);
    return position;
}

StateGraph::NodeId StateGraph::find(const Position& position) {
    if (!nodes_.has_table()) return no_node;
    packing_.pack(position, packed_.data());
    const NodeId node = nodes_.find(packed_.data(), nodes_.codec().hash(packed_.data()));
    // Memory may have run out between storing the last node and storing its State.
    return node < size() ? node : no_node;
}

StateGraph::NodeId StateGraph::intern(const Position& position, const Arrival& arrival) {
    pacer_.tick();
    packing_.pack(position, packed_.data());
    const std::uint64_t hash = nodes_.codec().hash(packed_.data());
    if (const NodeId known = nodes_.find(packed_.data(), hash); known != no_node) return known;
    const double h = space_.real_estimate(position, arrival);
    const State state{.h = search::as_cost(h), .distance = space_.is_goal(position) ? 0 : infinite_cost};
    if (space_.has_real_values()) real_values_.push_back(h);
    nodes_.add(packed_.data(), hash, no_node, arrival.g);
    return states_.push_back(state);
}

void StateGraph::expand_next(const std::function<void(Action, NodeId)>& visit) {
    packing_.unpack(nodes_.state(expanded_), current_);
    const Cost g = nodes_.g(expanded_) + 1;
    space_.for_each_successor(current_, [&](Action step, const Position& successor) {
        const NodeId to = intern(successor, {&current_, step, g});
        states_[to].last_step_in = steps_.push_back({expanded_, states_[to].last_step_in});
        visit(step, to);
    });
    ++expanded_;
}

void StateGraph::measure() {
    for (NodeId node = expanded_; node < size(); ++node) {
        if (states_[node].distance > 0) states_[node].horizon = 1;
    }
    spread(&State::distance);
    if (!is_complete()) spread(&State::horizon);
}

void StateGraph::spread(Cost State::*field) {
    NodeId first = no_node;
    NodeId last = no_node;
    const auto enqueue = [&](NodeId node) {
        states_[node].next_in_queue = no_node;
        (last == no_node ? first : states_[last].next_in_queue) = node;
        last = node;
    };
    for (NodeId node = 0; node < size(); ++node) {
        if (states_[node].*field < infinite_cost) enqueue(node);
    }
    for (NodeId node = first; node != no_node; node = states_[node].next_in_queue) {
        pacer_.tick();
        for (std::uint32_t step = states_[node].last_step_in; step != no_node; step = steps_[step].previous) {
            const NodeId from = steps_[step].from;
            if (states_[from].*field < infinite_cost) continue;
            states_[from].*field = states_[node].*field + 1;
            enqueue(from);
        }
    }
}

}  // namespace puzzlescope::model
