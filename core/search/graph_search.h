// The one search loop behind every algorithm but IDA*: take a node from the frontier, test it, expand it.
#pragma once

#include "core/search/estimate.h"
#include "core/search/frontiers.h"
#include "core/search/node_store.h"

namespace puzzlescope::search {

/// Every claim comes from one invariant: a cheapest plan is the best one so far, or passes through the frontier, or
/// through a node that was cut off. The least of those three costs is the lower bound.
template <Domain D, AnyHeuristic<typename D::State> H, class Frontier>
class GraphSearch final : public Search<typename D::State> {
public:
    using State = typename D::State;

    GraphSearch(D domain, H heuristic, const Settings& settings, Monitor& monitor, Observer<State>* observer)
        : domain_(std::move(domain)),
          heuristic_(std::move(heuristic)),
          settings_(settings),
          cycle_check_(settings.cycle_check.value_or(CycleCheck::full)),
          uses_h_(settings.uses_heuristic()),
          prunes_on_h_(settings.algorithm != Algorithm::anytime_greedy && (settings.admissible || !is_beam)),
          evaluation_(evaluation_of(settings)),
          monitor_(monitor),
          observer_(observer),
          nodes_(domain_, monitor, cycle_check_ == CycleCheck::full),
          frontier_(monitor, settings),
          state_(domain_.start()),
          successor_(state_) {
        begin_round();
    }

    bool advance(std::uint64_t visits) override {
        try {
            while (visits > 0 && has_work()) visits -= visit_next() ? 1 : 0;
            const bool goes_on = has_work();
            publish();
            return goes_on;
        } catch (...) {
            over_ = true;
            tally_.publish();
            throw;
        }
    }

    std::vector<NodeView<State>> frontier_head(std::size_t count) override {
        std::vector<NodeView<State>> views;
        for (const Entry& entry : frontier_.head(count * 4)) {
            if (views.size() == count || is_stale(entry)) continue;
            nodes_.codec().unpack(nodes_.state(entry.node), successor_);
            views.push_back(view(entry, successor_));
        }
        return views;
    }

    [[nodiscard]] std::size_t frontier_size() const override { return frontier_.size(); }

private:
    using Estimate = EstimateOf<H, State>;
    using Entry = decltype(std::declval<Frontier>().pop());
    static constexpr bool is_real = RealHeuristic<H, State>;
    static constexpr bool is_beam = requires(Frontier frontier) { frontier.widen(); };

    struct Successor {
        Action action;
        Cost g;
        std::uint64_t hash;
    };

    void begin_round() {
        least_cut_ = infinite_cost;
        if (observer_ != nullptr) {
            if constexpr (is_beam) {
                observer_->round_began(frontier_.width());
            } else {
                observer_->round_began(0);
            }
        }
        state_ = domain_.start();
        const Estimate h = uses_h_ ? estimate_state(heuristic_, state_, {}) : blind_estimate(0);
        if (judge(0, h_of(h)) != Verdict::kept) return;
        std::byte* packed = packed_successor(0);
        nodes_.codec().pack(state_, packed);
        push(nodes_.add(packed, nodes_.codec().hash(packed), no_node, 0), 0, h);
    }

    /// Only the frontiers that order by h remember it.
    void push(NodeId node, Cost g, Estimate h) {
        if constexpr (Frontier::reopens) {
            frontier_.push({node, g, h});
        } else {
            frontier_.push({node, g});
        }
    }

    bool has_work() {
        if constexpr (is_beam) {
            if (!over_ && frontier_.size() == 0 && frontier_.has_discarded()) {
                monitor_.note_discards();
                publish();
                if (monitor_.lower_bound() >= best_cost_) return false;
                frontier_.widen();
                nodes_.clear();
                begin_round();
            }
        }
        return !over_ && frontier_.size() > 0;
    }

    [[nodiscard]] bool is_stale(const Entry& entry) const {
        return Frontier::reopens && entry.g != nodes_.g(entry.node);
    }

    /// Returns false when the entry had lost its worth while it waited.
    bool visit_next() {
        if (visit_pacer_.tick()) publish();
        if constexpr (std::is_same_v<Frontier, BestFirstFrontier>) look_ahead();
        PUZZLESCOPE_HOT_ASSERT(frontier_.size() > 0, "a node is visited only while there is work");
        Entry entry = frontier_.pop();
        PUZZLESCOPE_HOT_ASSERT(entry.node < nodes_.size(), "the frontier holds only stored nodes");
        if (is_stale(entry)) return false;
        entry.g = nodes_.g(entry.node);
        if (Frontier::reopens && best_cost_ < infinite_cost && judge(entry.g, h_of(entry.h)) != Verdict::kept) {
            return false;
        }

        nodes_.codec().unpack(nodes_.state(entry.node), state_);
        const bool is_goal = domain_.is_goal(state_);
        if (!is_goal && budget_-- == 0) [[unlikely]] {
            run_out(entry);
        }
        if (observer_ != nullptr) [[unlikely]] {
            observer_->visited(view(entry, state_), is_goal);
        }
        if (is_goal) {
            accept_plan(entry.node);
        } else {
            expand(entry);
        }
        return true;
    }

    /// The node that there is no budget for counts as cut off, so the bound is the same each time.
    [[noreturn]] void run_out(const Entry& entry) {
        note_cut(entry.g, h_of(entry.h));
        publish();
        monitor_.spend_budget();
    }

    /// A large search mostly waits for memory, so this fetches what the visits a little way ahead will read.
    void look_ahead() {
        constexpr std::uint32_t cached_nodes = 1 << 16;
        if (nodes_.size() < cached_nodes) return;
        if (const NodeId later = frontier_.behind_top(8).node; later != no_node) nodes_.prefetch_node(later);
        const FrontierEntry soon = frontier_.behind_top(3);
        if (soon.node == no_node) return;
        // Where moves can be undone, one successor will be compared with the parent.
        if (const NodeId parent = nodes_.parent(soon.node); parent != no_node) nodes_.prefetch_node(parent);
        if constexpr (Onward<D>) {
            nodes_.codec().unpack(nodes_.state(soon.node), successor_);
            scout(State(successor_), soon.h, 4);
        }
    }

    /// For a domain whose moves cost far less than a cache miss. A successor that keeps f as it is will be visited at
    /// once, so its own successors are fetched too.
    void scout(const State& state, Cost h, int levels) {
        domain_.successors(state, [&](Action action, const State& successor, Cost /*cost*/) {
            std::byte* packed = packed_successor(0);
            nodes_.codec().pack(successor, packed);
            nodes_.prefetch_slot(nodes_.codec().hash(packed));
            if constexpr (Incremental<const H, State>) {
                if (levels > 1 && heuristic_.after(state, h, action, successor) < h)
                    scout(successor, h - 1, levels - 1);
            }
        });
    }

    void accept_plan(NodeId goal) {
        const auto [path, cost] = nodes_.path_to(goal, domain_);
        PUZZLESCOPE_ASSERT(cost <= nodes_.g(goal), "the path to a node only ever gets cheaper");
        offer_path(domain_, path, cost, monitor_);
        best_cost_ = monitor_.best_cost();
        over_ = !info_of(settings_.algorithm).anytime || monitor_.limits().first_plan_only;
        least_cut_ = std::min(least_cut_, cost);
    }

    /// All successors are hashed before any is looked up, so that their cache misses overlap.
    void expand(const Entry& parent) {
        std::size_t count = 0;
        const auto gather = [&](Action action, const State& successor, Cost cost) {
            PUZZLESCOPE_HOT_ASSERT(cost >= 0, "steps never have a negative cost");
            PUZZLESCOPE_HOT_ASSERT(!UnitCosts<D> || cost == 1, "a domain with unit costs has no other");
            if constexpr (Packing<D>) successor_pacer_.tick();
            std::byte* packed = packed_successor(count);
            nodes_.codec().pack(successor, packed);
            const std::uint64_t hash = nodes_.codec().hash(packed);
            nodes_.prefetch_slot(hash);
            successors_[count++] = {action, parent.g + cost, hash};
        };
        if constexpr (Thrifty<D>) {
            least_cut_ = std::min(least_cut_, best_cost_);
            domain_.successors_below(state_, best_cost_ < infinite_cost ? best_cost_ - parent.g : infinite_cost,
                                     gather);
        } else {
            domain_.successors(state_, gather);
        }
        ++tally_.expanded;
        tally_.generated += count;
        for (std::size_t i = 0; i < count; ++i) {
            const std::byte* packed = packed_successor(i);
            NodeId node = no_node;
            const Verdict verdict = consider(parent, successors_[i], packed, node);
            if (observer_ != nullptr) [[unlikely]] {
                nodes_.codec().unpack(packed, successor_);
                const std::uint32_t depth = nodes_.depth(parent.node) + 1;
                const NodeId shown = is_kept(verdict) ? node : no_node;
                const Arrival<State> arrival{&state_, successors_[i].action, successors_[i].g};
                observer_->generated(arrival.action, view(shown, successor_, arrival, depth), verdict);
            }
        }
    }

    Verdict consider(const Entry& parent, const Successor& successor, const std::byte* packed, NodeId& node) {
        if (cycle_check_ == CycleCheck::full) [[likely]] {
            node = nodes_.find(packed, successor.hash);
            if (node != no_node && (!Frontier::reopens || nodes_.g(node) <= successor.g)) return Verdict::duplicate;
        } else if (cycle_check_ != CycleCheck::none &&
                   nodes_.on_path(parent.node, packed, cycle_check_ == CycleCheck::parent ? 2 : no_node)) {
            return Verdict::cycle;
        }

        const Estimate h = uses_h_ ? estimate(parent, successor, packed) : blind_estimate(successor.g);
        if (const Verdict verdict = judge(successor.g, h_of(h)); verdict != Verdict::kept) return verdict;

        const bool reopened = node != no_node;
        if (reopened && !settings_.reopen) {
            note_cut(successor.g, h_of(h));
            return Verdict::duplicate;
        }
        if (reopened) {
            PUZZLESCOPE_HOT_ASSERT(successor.g < nodes_.g(node), "a node is reopened only by a cheaper path");
            PUZZLESCOPE_HOT_ASSERT(node != parent.node, "no node is its own parent");
            nodes_.link(node, parent.node, successor.g);
        } else {
            node = nodes_.add(packed, successor.hash, parent.node, successor.g);
        }
        push(node, successor.g, h);
        tally_.max_depth = std::max(tally_.max_depth, nodes_.depth(node));
        return reopened ? Verdict::reopened : Verdict::kept;
    }

    Estimate estimate(const Entry& parent, const Successor& successor, const std::byte* packed) {
        if constexpr (Packing<D>) successor_pacer_.tick();
        nodes_.codec().unpack(packed, successor_);
        if constexpr (Frontier::reopens && !is_real) {
            return estimate_successor(heuristic_, state_, parent.h, successor.action, successor_);
        } else {
            return estimate_state(heuristic_, successor_, {&state_, successor.action, successor.g});
        }
    }

    static Estimate blind_estimate([[maybe_unused]] Cost g) {
        if constexpr (is_real) {
            return {.h = 0, .f = static_cast<double>(g)};
        } else {
            return 0;
        }
    }

    /// Whether a node with these costs is worth keeping. If not, notes what a plan through it would cost at least.
    template <class Number>
    Verdict judge(Cost g, Number h) {
        Verdict verdict = Verdict::kept;
        if (is_dead_end(h)) {
            verdict = Verdict::dead_end;
        } else if (!within(settings_.bounds, g, h)) {
            verdict = Verdict::over_bound;
        } else if (g + (prunes_on_h_ ? h : 0) >= best_cost_ && (!is_real || best_cost_ < infinite_cost)) {
            verdict = Verdict::no_better;
        }
        if (verdict != Verdict::kept) note_cut(g, h);
        return verdict;
    }

    void note_cut(Cost g, double /*h*/) { least_cut_ = std::min(least_cut_, g); }
    void note_cut(Cost g, Cost h) {
        if (h >= infinite_cost && settings_.sound_dead_ends) return;
        least_cut_ = std::min(least_cut_, settings_.admissible ? add_costs(g, h) : g);
    }

    void publish() {
        tally_.publish();
        monitor_.prove_bound(lower_bound());
        // Another thread of the same solver may have found a plan.
        if (info_of(settings_.algorithm).anytime) best_cost_ = monitor_.best_cost();
    }

    [[nodiscard]] Cost lower_bound() const {
        if constexpr (Frontier::reopens) {
            return std::min(least_cut_, frontier_.least_cost(settings_.admissible));
        } else if constexpr (std::is_same_v<Frontier, QueueFrontier> && UnitCosts<D>) {
            return std::min(least_cut_, frontier_.size() > 0 ? nodes_.g(frontier_.front()) : infinite_cost);
        } else {
            // These g are not the least possible, so all that can be proved is that there is no plan.
            return frontier_.size() == 0 && least_cut_ == infinite_cost ? infinite_cost : 0;
        }
    }

    std::byte* packed_successor(std::size_t index) {
        if (index == successors_.size()) [[unlikely]] {
            successors_.resize(index * 2 + 8);
            packed_successors_.resize(successors_.size() * nodes_.codec().size());
        }
        return packed_successors_.data() + index * nodes_.codec().size();
    }

    NodeView<State> view(NodeId node, const State& state, const Arrival<State>& arrival, std::uint32_t depth) {
        const Estimate h = estimate_state(heuristic_, state, arrival);
        if constexpr (is_real) {
            return {node, state, arrival.g, as_cost(h.h), h.f, depth, h.h};
        } else {
            return {node, state, arrival.g, h, evaluation_(arrival.g, h), depth};
        }
    }

    /// A real h may depend on the way to its node, so it is shown as it was when the node was kept.
    NodeView<State> view(const Entry& entry, const State& state) {
        const std::uint32_t depth = nodes_.depth(entry.node);
        if constexpr (is_real && Frontier::reopens) {
            if (uses_h_) return {entry.node, state, entry.g, as_cost(entry.h.h), entry.h.f, depth, entry.h.h};
        }
        return view(entry.node, state, {.g = nodes_.g(entry.node)}, depth);
    }

    D domain_;
    H heuristic_;
    const Settings settings_;
    const CycleCheck cycle_check_;
    const bool uses_h_;
    const bool prunes_on_h_;  ///< Against the best plan: on g + h rather than on g.
    const Evaluation evaluation_;
    Monitor& monitor_;
    Observer<State>* const observer_;

    NodeStore<D> nodes_;
    Frontier frontier_;
    State state_;
    State successor_;
    std::vector<Successor> successors_;
    std::vector<std::byte> packed_successors_;

    Pacer visit_pacer_{monitor_};
    Pacer successor_pacer_{monitor_};  ///< On a large board a single expansion can be slow.
    Tally tally_{monitor_};
    std::uint64_t budget_ = monitor_.budget_left();
    Cost best_cost_ = infinite_cost;
    Cost least_cut_ = infinite_cost;
    bool over_ = false;
};

}  // namespace puzzlescope::search
