// What a puzzle and a heuristic must offer to be searched.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstring>
#include <type_traits>

#include "core/search/types.h"

namespace puzzlescope::search {

namespace detail {
struct AnyVisitor {
    template <class State>
    void operator()(Action /*action*/, const State& /*successor*/, Cost /*cost*/) const {}
};
}  // namespace detail

/// A state space. `successors(state, visit)` calls `visit(action, successor, cost)` for each move, always in the same
/// order, with costs above 0. A State is stored as its bytes, so it has no padding, unless the domain is Packing.
///
/// Optional members:
///   static constexpr bool unit_costs = true   every move costs 1: nodes are smaller, and `bfs` proves its plan optimal
///   static constexpr bool long_cycles = true  the only short cycle is undoing a move, so `idastar` checks just that
///   Plan spell_out(const Plan&)               turns a path of large moves into the puzzle's single actions
///   Cost cost_of(const Plan&)                 the cost of those actions, if it can be less than that of the path
template <class D>
concept Domain = requires(D domain, const typename D::State state) {
    { domain.start() } -> std::convertible_to<typename D::State>;
    { domain.is_goal(state) } -> std::convertible_to<bool>;
    domain.successors(state, detail::AnyVisitor{});
};

/// A domain that stores its states in a form of its own, whose size may depend on the level. That size is a multiple
/// of four bytes, and two states are equal exactly when their packed bytes are.
template <class D>
concept Packing = requires(const D domain, typename D::State state, std::byte* bytes) {
    { domain.packed_size() } -> std::convertible_to<std::size_t>;
    domain.pack(state, bytes);
    domain.unpack(bytes, state);
};

/// An estimate of the cost from a state to the goal; infinite_cost marks a dead end.
template <class H, class State>
concept Heuristic = requires(H heuristic, const State state) {
    { heuristic(state) } -> std::convertible_to<Cost>;
};

/// A heuristic that can get a successor's value from its parent's, faster than from scratch.
template <class H, class State>
concept Incremental = requires(H heuristic, const State state, Cost parent_value, Action action) {
    { heuristic.after(state, parent_value, action, state) } -> std::convertible_to<Cost>;
};

/// A domain of unit costs and plain states that can list moves without a branch, for the fastest loop of `idastar`.
/// `onward(state, arrival, visit)` calls `visit(action, successor, is_real)` `onward_calls` times. The real calls
/// are the successors, last first, but for the one that undoes the action `arrival`. The others pass a state that a
/// heuristic can be asked about. It returns how many successors there are in all.
template <class D>
concept Onward = requires(const D domain, const typename D::State state, Action arrival) {
    { domain.onward(state, arrival, detail::AnyVisitor{}) } -> std::convertible_to<std::size_t>;
};

/// A domain with many successors, most of which it can tell early to be too dear. `successors_below(state, limit,
/// visit)` may leave out those by which the rest of a plan, from `state` on, costs `limit` or more.
template <class D>
concept Thrifty = requires(D domain, const typename D::State state, Cost limit) {
    domain.successors_below(state, limit, detail::AnyVisitor{});
};

template <class D>
concept UnitCosts = D::unit_costs;

template <class D>
concept LongCycles = D::long_cycles;

template <class State, Heuristic<State> H>
Cost estimate_successor(H& heuristic, const State& parent, Cost parent_value, Action action, const State& successor) {
    if constexpr (Incremental<H, State>) {
        return heuristic.after(parent, parent_value, action, successor);
    } else {
        return heuristic(successor);
    }
}

template <Domain D>
Plan spell_out(D& domain, const Plan& path) {
    if constexpr (requires { domain.spell_out(path); }) {
        return domain.spell_out(path);
    } else {
        return path;
    }
}

/// Stores, compares and hashes a domain's states as bytes. With a plain State, all sizes are known to the compiler.
template <class D>
class Codec {
public:
    using State = typename D::State;

    explicit Codec(const D& domain) : domain_(&domain) {
        static_assert(Packing<D> || std::has_unique_object_representations_v<State>,
                      "a State with padding or pointers needs packed_size(), pack() and unpack()");
    }

    [[nodiscard]] std::size_t size() const {
        if constexpr (Packing<D>) {
            return domain_->packed_size();
        } else {
            return (sizeof(State) + 3) / 4 * 4;
        }
    }

    void pack(const State& state, std::byte* bytes) const {
        if constexpr (Packing<D>) {
            domain_->pack(state, bytes);
        } else {
            std::memcpy(bytes, &state, sizeof(State));
            std::memset(bytes + sizeof(State), 0, size() - sizeof(State));
        }
    }

    void unpack(const std::byte* bytes, State& state) const {
        if constexpr (Packing<D>) {
            domain_->unpack(bytes, state);
        } else {
            std::memcpy(static_cast<void*>(&state), bytes, sizeof(State));
        }
    }

    [[nodiscard]] bool equal(const std::byte* a, const std::byte* b) const { return std::memcmp(a, b, size()) == 0; }

    [[nodiscard]] std::uint64_t hash(const std::byte* bytes) const {
        const std::size_t count = size();
        std::uint64_t hash = 0;
        std::size_t at = 0;
        for (; at + 8 <= count; at += 8) hash = mix(hash ^ load<std::uint64_t>(bytes + at));
        return at < count ? mix(hash ^ load<std::uint32_t>(bytes + at)) : hash;
    }

private:
    template <class Word>
    static Word load(const std::byte* bytes) {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    static std::uint64_t mix(std::uint64_t word) {
        constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
        word *= golden_ratio;
        word = (word ^ (word >> 32)) * golden_ratio;
        return word ^ (word >> 32);
    }

    const D* domain_;
};

}  // namespace puzzlescope::search
