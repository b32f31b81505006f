// Iterative-deepening A* (Korf, "Depth-First Iterative-Deepening", 1985), with a stack of its own in place of
// recursion.
#pragma once

#include <optional>

#include "core/search/estimate.h"
#include "core/search/node_store.h"

namespace puzzlescope::search {

template <Domain D, AnyHeuristic<typename D::State> H>
class IdaStar final : public Search<typename D::State> {
public:
    using State = typename D::State;

    IdaStar(D domain, H heuristic, const Settings& settings, Monitor& monitor, Observer<State>* observer)
        : domain_(std::move(domain)),
          heuristic_(std::move(heuristic)),
          settings_(settings),
          cycle_check_(settings.cycle_check.value_or(LongCycles<D> ? CycleCheck::parent : CycleCheck::path)),
          monitor_(monitor),
          observer_(observer),
          seen_(domain_, monitor, cycle_check_ == CycleCheck::full),
          stack_(monitor),
          path_(monitor),
          packed_(seen_.codec().size()) {
        begin_round();
    }

    bool advance(std::uint64_t visits) override {
        try {
            if constexpr (Onward<D> && !is_real) {
                while (visits == std::numeric_limits<std::uint64_t>::max() && is_plain() && has_work()) race();
            }
            for (; visits > 0 && has_work(); --visits) visit_next();
            const bool goes_on = has_work();
            tally_.publish();
            return goes_on;
        } catch (...) {
            over_ = true;
            tally_.publish();
            throw;
        }
    }

    std::vector<NodeView<State>> frontier_head(std::size_t count) override {
        std::vector<NodeView<State>> views;
        for (std::size_t i = height_; i-- > 0 && views.size() < count;) views.push_back(view(stack_[i]));
        return views;
    }

    [[nodiscard]] std::size_t frontier_size() const override { return height_; }

private:
    static constexpr bool is_real = RealHeuristic<H, State>;
    /// Of h, and of the bounds on f.
    using Number = std::conditional_t<is_real, double, Cost>;
    static constexpr Number unbounded = is_real ? std::numeric_limits<Number>::infinity() : infinite_cost;

    struct Node {
        State state;
        Cost g;
        Number h;
        std::uint32_t depth;
        Action action;
        NodeId id;
    };

    void begin_round() {
        const State start = domain_.start();
        const Number h = h_of(estimate_state(heuristic_, start, {}));
        bound_ = std::max(h, std::exchange(next_bound_, unbounded));
        least_cut_ = infinite_cost;
        next_id_ = 0;
        seen_.clear();
        if (observer_ != nullptr) observer_->round_began(as_cost(bound_));
        if (!is_real && settings_.admissible) monitor_.prove_bound(as_cost(h));
        if (judge(0, h) != Verdict::kept) return;
        if (cycle_check_ == CycleCheck::full) remember(start, 0);
        push(start, 0, h, 0, 0);
    }

    bool has_work() {
        if (height_ == 0 && !over_) {
            monitor_.prove_bound(least_cut_);
            over_ = next_bound_ == unbounded;
            if (!over_) begin_round();
        }
        return !over_;
    }

    void visit_next() {
        if (pacer_.tick()) tally_.publish();
        const std::uint32_t depth = stack_[--height_].depth;
        PUZZLESCOPE_HOT_ASSERT(depth <= path_.size(), "a node's ancestors are on the path when it is visited");
        if (depth == path_.size()) path_.push_back(stack_[height_]);
        std::swap(path_[depth], stack_[height_]);
        const Node& node = path_[depth];

        const bool is_goal = domain_.is_goal(node.state);
        if (!is_goal && budget_-- == 0) monitor_.spend_budget();
        if (observer_ != nullptr) observer_->visited(view(node), is_goal);
        if (is_goal) {
            accept_plan(node);
        } else {
            expand(node);
        }
    }

    [[nodiscard]] bool is_plain() const {
        return observer_ == nullptr && cycle_check_ == CycleCheck::parent && !settings_.bounds.any() &&
               settings_.admissible && monitor_.budget_left() == no_budget;
    }

    /// Some thousands of visits, with the same order and counts as visit_next(). Whether a successor is kept cannot be
    /// predicted, so each is written to the stack regardless, and the top moves by 0 or 1.
    void race() {
        constexpr std::size_t lap = 4096;
        if (stack_[height_ - 1].depth == 0) return visit_next();
        tally_.publish();
        monitor_.check();
        const auto deepest = static_cast<std::size_t>(bound_) + 1;
        stack_.resize(std::max(stack_.size(), height_ + deepest * D::onward_calls), path_[0]);
        path_.resize(std::max(path_.size(), deepest), path_[0]);

        Node* const bottom = stack_.data();
        Node* const path = path_.data();
        Node* top = bottom + height_;
        const Cost bound = bound_;
        std::uint32_t least_excess = no_node;  // Of f over the bound, less 1. For a kept node that wraps round.
        std::uint32_t max_depth = 0;
        std::size_t expanded = 0;
        std::size_t generated = 0;
        for (; expanded < lap && top != bottom && !domain_.is_goal(top[-1].state); ++expanded) {
            const Node node = *--top;
            path[node.depth].action = node.action;
            max_depth = std::max(max_depth, node.depth);
            const Cost offset = static_cast<Cost>(node.depth) - bound;
            // All are worked out before any is stored, as a load may have to wait for an earlier store's address.
            std::array<Node, D::onward_calls> children;
            std::array<bool, D::onward_calls> real{};
            std::size_t count = 0;
            generated += domain_.onward(node.state, node.action, [&](Action action, State successor, bool is_real) {
                children[count].state = successor;
                children[count].h = estimate_successor(heuristic_, node.state, node.h, action, successor);
                children[count].action = action;
                real[count++] = is_real;
            });
            for (std::size_t i = 0; i < children.size(); ++i) {
                const Cost excess = offset + children[i].h;
                least_excess = std::min(least_excess, static_cast<std::uint32_t>(excess) | (real[i] - 1U));
                top->state = children[i].state;
                top->h = children[i].h;
                top->depth = node.depth + 1;
                top->action = children[i].action;
                top += static_cast<std::uint32_t>(excess) >> 31 & static_cast<std::uint32_t>(real[i]);
            }
        }
        height_ = static_cast<std::size_t>(top - bottom);
        tally_.expanded += expanded;
        tally_.generated += generated;
        tally_.max_depth = std::max({tally_.max_depth, max_depth, height_ > 0 ? top[-1].depth : 0});
        if (least_excess < infinite_cost)
            next_bound_ = std::min(next_bound_, bound + 1 + static_cast<Cost>(least_excess));
        least_cut_ = next_bound_;
        if (height_ > 0 && domain_.is_goal(top[-1].state)) {
            top[-1].g = static_cast<Cost>(top[-1].depth);
            visit_next();
        }
    }

    void accept_plan(const Node& goal) {
        PUZZLESCOPE_ASSERT(goal.depth < path_.size(), "the path holds the goal and all of its ancestors");
        Plan path;
        for (std::uint32_t depth = 1; depth <= goal.depth; ++depth) path.push_back(path_[depth].action);
        offer_path(domain_, path, goal.g, monitor_);
        over_ = true;
    }

    void expand(const Node& node) {
        const std::size_t first = height_;
        ++tally_.expanded;
        domain_.successors(node.state, [&](Action action, const State& successor, Cost cost) {
            PUZZLESCOPE_HOT_ASSERT(cost >= 0, "steps never have a negative cost");
            if constexpr (Packing<D>) pacer_.tick();
            ++tally_.generated;
            const Verdict verdict = consider(node, action, successor, node.g + cost);
            if (observer_ != nullptr) [[unlikely]] {
                const NodeId id = is_kept(verdict) ? next_id_ - 1 : no_node;
                const Number h = estimate(node, action, successor, node.g + cost);
                const Node shown{successor, node.g + cost, h, node.depth + 1, action, id};
                observer_->generated(action, view(shown), verdict);
            }
        });
        std::reverse(stack_.data() + first, stack_.data() + height_);
    }

    Verdict consider(const Node& parent, Action action, const State& successor, Cost g) {
        if (repeats_ancestor(parent, successor)) return Verdict::cycle;
        if (cycle_check_ == CycleCheck::full && !remember(successor, g)) return Verdict::duplicate;
        const Number h = estimate(parent, action, successor, g);
        const Verdict verdict = judge(g, h);
        if (verdict == Verdict::kept) push(successor, g, h, parent.depth + 1, action);
        return verdict;
    }

    Number estimate(const Node& parent, Action action, const State& successor, [[maybe_unused]] Cost g) {
        if constexpr (is_real) {
            return heuristic_.real_estimate(successor, {&parent.state, action, g}).h;
        } else {
            return estimate_successor(heuristic_, parent.state, parent.h, action, successor);
        }
    }

    [[nodiscard]] bool repeats_ancestor(const Node& parent, const State& state) const {
        if (cycle_check_ == CycleCheck::parent) return parent.depth > 0 && same(path_[parent.depth - 1].state, state);
        if (cycle_check_ != CycleCheck::path) return false;
        for (std::uint32_t depth = parent.depth + 1; depth-- > 0;) {
            if (same(path_[depth].state, state)) return true;
        }
        return false;
    }

    static bool same(const State& a, const State& b) {
        if constexpr (Packing<D>) {
            return a == b;
        } else {
            return std::memcmp(&a, &b, sizeof(State)) == 0;
        }
    }

    /// Notes that this round has reached the state at cost g. Returns false if it had already, as cheaply.
    bool remember(const State& state, Cost g) {
        seen_.codec().pack(state, packed_.data());
        const std::uint64_t hash = seen_.codec().hash(packed_.data());
        const NodeId known = seen_.find(packed_.data(), hash);
        if (known == no_node) {
            seen_.add(packed_.data(), hash, no_node, g);
        } else if (g < seen_.g(known)) {
            seen_.link(known, no_node, g);
        } else {
            return false;
        }
        return true;
    }

    Verdict judge(Cost g, Number h) {
        const bool within_bounds = !is_dead_end(h) && within(settings_.bounds, g, h);
        if (within_bounds && g + h <= bound_) return Verdict::kept;
        least_cut_ = std::min(least_cut_, !is_real && settings_.admissible ? add_costs(g, as_cost(h)) : g);
        if (!within_bounds) return is_dead_end(h) ? Verdict::dead_end : Verdict::over_bound;
        next_bound_ = std::min(next_bound_, g + h);
        return Verdict::next_round;
    }

    /// Entries above the top are kept, so that a State that owns memory is reused and not allocated again.
    void push(const State& state, Cost g, Number h, std::uint32_t depth, Action action) {
        if (height_ == stack_.size()) [[unlikely]] {
            stack_.push_back({state, g, h, depth, action, no_node});
        }
        Node& node = stack_[height_++];
        node.state = state;
        node.g = g;
        node.h = h;
        node.depth = depth;
        node.action = action;
        node.id = next_id_++;
        tally_.max_depth = std::max(tally_.max_depth, depth);
    }

    static NodeView<State> view(const Node& node) {
        if constexpr (is_real) {
            return {node.id, node.state, node.g, as_cost(node.h), node.g + node.h, node.depth, node.h};
        } else {
            return {node.id, node.state, node.g, node.h, static_cast<double>(add_costs(node.g, node.h)), node.depth};
        }
    }

    D domain_;
    H heuristic_;
    const Settings settings_;
    const CycleCheck cycle_check_;
    Monitor& monitor_;
    Observer<State>* const observer_;

    NodeStore<D> seen_;  ///< Used by full cycle checking only.
    Vector<Node> stack_;
    std::size_t height_ = 0;
    Vector<Node> path_;  ///< The visited node and its ancestors, by depth.
    std::vector<std::byte> packed_;

    Pacer pacer_{monitor_};
    Tally tally_{monitor_};
    std::uint64_t budget_ = monitor_.budget_left();
    Number bound_ = 0;
    Number next_bound_ = 0;
    Cost least_cut_ = infinite_cost;  ///< No plan through a node that this round cut off costs less.
    NodeId next_id_ = 0;
    bool over_ = false;
};

}  // namespace puzzlescope::search
