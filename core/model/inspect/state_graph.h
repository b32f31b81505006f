// The states that can be reached from a level's start, with every step between them stored backwards.
#pragma once

#include "core/model/search_space.h"
#include "core/search/node_store.h"

namespace puzzlescope::model {

/// States are numbered breadth-first from the start, and expanded in that order. All that measure() needs is allocated
/// as they are found, so it still works once memory has run out.
class StateGraph {
public:
    using NodeId = search::NodeId;

    struct State {
        Cost h = 0;
        /// To the nearest goal by the known steps: never below the true distance.
        Cost distance = infinite_cost;
        /// No way to a goal through a state that was not expanded is shorter than this.
        Cost horizon = infinite_cost;
        std::uint32_t last_step_in = search::no_node;
        NodeId next_in_queue = search::no_node;

        [[nodiscard]] bool is_settled() const { return distance <= horizon; }
    };

    StateGraph(SearchSpace& space, search::Monitor& monitor);

    [[nodiscard]] NodeId size() const { return states_.size(); }
    [[nodiscard]] NodeId expanded() const { return expanded_; }
    [[nodiscard]] bool is_complete() const { return size() > 0 && expanded_ == size(); }
    [[nodiscard]] const State& operator[](NodeId node) const { return states_[node]; }
    [[nodiscard]] Position position(NodeId node) const;
    /// With its fraction, and infinite for a dead end.
    [[nodiscard]] double real_h(NodeId node) const {
        return real_values_.empty() ? search::as_real(states_[node].h) : real_values_[node];
    }
    /// The state's number, or no_node. Once memory has run out, that may be the answer for any state.
    [[nodiscard]] NodeId find(const Position& position);

    /// Finds or adds a state. Throws what the monitor does, after which the graph may be measured but not grown.
    NodeId intern(const Position& position) { return intern(position, {}); }
    NodeId intern(const Position& position, const Arrival& arrival);
    /// Expands the next state, and calls `visit(step, successor)` for each step out of it.
    void expand_next(const std::function<void(Action, NodeId)>& visit);
    /// Fills in every distance and horizon. Call it once, last.
    void measure();

private:
    struct Packing : PositionPacker {
        using State = Position;
        static constexpr bool unit_costs = true;
    };
    struct StepIn {
        NodeId from;
        std::uint32_t previous;  ///< The step into the same state that was found before this one.
    };

    /// Breadth-first search backwards from the states whose `field` is finite, which all have the same value.
    void spread(Cost State::*field);

    SearchSpace& space_;
    search::Pacer pacer_;
    const Packing packing_;
    search::NodeStore<Packing> nodes_;
    search::Pool<State> states_;
    search::Pool<double> real_values_;  ///< Empty unless the heuristic has such values.
    search::Pool<StepIn> steps_;
    NodeId expanded_ = 0;
    Position current_;
    std::vector<std::byte> packed_;
};

}  // namespace puzzlescope::model
