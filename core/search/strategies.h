// Strategies for a Portfolio that suit any domain. Each visits `turn` nodes at a turn.
#pragma once

#include <optional>

#include "core/search/graph_search.h"
#include "core/search/portfolio.h"

namespace puzzlescope::search {

template <Domain D, Heuristic<typename D::State> H>
using BestFirstSearch = GraphSearch<D, H, BestFirstFrontier>;

/// A* that also prunes against the plans that other strategies find. The heuristic must be admissible.
template <Domain D, Heuristic<typename D::State> H>
class Prover {
public:
    Prover(const D& domain, const H& heuristic, std::uint64_t turn, Monitor& monitor)
        : search_(domain, heuristic, {.algorithm = Algorithm::anytime_wastar, .weight = 1, .admissible = true}, monitor,
                  nullptr),
          turn_(turn) {}

    bool take_turn() { return search_.advance(turn_); }

private:
    BestFirstSearch<D, H> search_;
    std::uint64_t turn_;
};

/// Weighted A*, begun again with a lower weight after each plan (Richter, Thayer and Ruml, "The Joy of Forgetting",
/// 2010). The heuristic must be admissible.
template <Domain D, Heuristic<typename D::State> H>
class FallingWeights {
public:
    FallingWeights(const D& domain, const H& heuristic, std::uint64_t turn, Monitor& monitor)
        : domain_(domain), heuristic_(heuristic), turn_(turn), monitor_(monitor) {}

    bool take_turn() {
        if (!search_) {
            if (round_ == weights.size()) return false;
            const Settings settings{.algorithm = Algorithm::wastar,
                                    .weight = weights[round_++],
                                    .bounds = {.f = monitor_.best_cost() - 1},
                                    .admissible = true,
                                    .reopen = false};
            search_.emplace(domain_, heuristic_, settings, monitor_, nullptr);
        }
        if (!search_->advance(turn_)) search_.reset();
        return true;
    }

private:
    static constexpr std::array<double, 6> weights{8, 4, 2.5, 1.8, 1.4, 1.2};

    D domain_;
    H heuristic_;
    std::uint64_t turn_;
    Monitor& monitor_;
    std::size_t round_ = 0;
    std::optional<BestFirstSearch<D, H>> search_;
};

/// Shortens the best plan: gathers the states nearest to it, and finds the cheapest path among those (Nakhost and
/// Müller, "Action Elimination and Plan Neighborhood Graph Search", 2010). When that fails, it gathers twice as many.
template <Domain D>
class Shortener {
public:
    using State = typename D::State;
    using Visitor = std::function<void(const State&)>;
    /// Visits the states that a plan of single actions passes through, from the start to the goal.
    using Trace = std::function<void(const Plan&, const Visitor&)>;

    Shortener(const D& domain, Trace trace, std::uint64_t turn, Monitor& monitor)
        : domain_(domain), trace_(std::move(trace)), turn_(turn), monitor_(monitor), nearby_(domain_, monitor) {}

    bool take_turn() {
        if (!search_ && nearby_.size() == 0) return begin();
        if (!search_) {
            gather();
        } else if (!search_->advance(turn_)) {
            conclude();
        }
        return true;
    }

private:
    static constexpr std::uint32_t most_states = 1 << 22;

    /// Makes every state that was not gathered a dead end.
    struct Fence {
        Shortener* owner;

        Cost operator()(const State& state) const { return owner->find(state).first != no_node ? 0 : infinite_cost; }
    };

    bool begin() {
        if (monitor_.best_cost() == infinite_cost || wanted_ > most_states) return false;
        trace_(*monitor_.best_plan(), [this](const State& state) { add(state); });
        wanted_ = std::max(wanted_, nearby_.size() * 4);
        next_ = 0;
        return true;
    }

    void gather() {
        State state = domain_.start();
        Tally tally(monitor_);
        for (; tally.expanded < turn_ && next_ < nearby_.size() && nearby_.size() < wanted_; ++tally.expanded) {
            nearby_.codec().unpack(nearby_.state(next_++), state);
            domain_.successors(state, [&](Action, const State& successor, Cost) {
                ++tally.generated;
                add(successor);
            });
        }
        if (tally.expanded == turn_) return;
        part_.emplace(Monitor::PartOf{monitor_});
        search_.emplace(domain_, Fence{this}, Settings{.bounds = {.g = monitor_.best_cost() - 1}}, *part_, nullptr);
    }

    void conclude() {
        const std::optional<Plan> plan = part_->best_plan();
        if (!plan || !monitor_.offer(*plan, part_->best_cost())) wanted_ *= 2;
        search_.reset();
        nearby_.clear();
    }

    /// Leaves the state in `packed_`, and gives its node and its hash.
    std::pair<NodeId, std::uint64_t> find(const State& state) {
        nearby_.codec().pack(state, packed_.data());
        const std::uint64_t hash = nearby_.codec().hash(packed_.data());
        return {nearby_.find(packed_.data(), hash), hash};
    }

    void add(const State& state) {
        pacer_.tick();
        if (const auto [node, hash] = find(state); node == no_node) nearby_.add(packed_.data(), hash, no_node, 0);
    }

    D domain_;
    Trace trace_;
    std::uint64_t turn_;
    Monitor& monitor_;
    Pacer pacer_{monitor_};
    NodeStore<D> nearby_;
    std::vector<std::byte> packed_ = std::vector<std::byte>(nearby_.codec().size());
    std::uint32_t wanted_ = 0;
    NodeId next_ = 0;
    std::optional<Monitor> part_;
    std::optional<BestFirstSearch<D, Fence>> search_;
};

}  // namespace puzzlescope::search
