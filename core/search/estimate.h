// The two kinds of value that can guide a search: a Cost, and the real number of a heuristic met at run time.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/search/domain.h"
#include "core/search/settings.h"

namespace puzzlescope::search {

inline constexpr double infinite_real = std::numeric_limits<double>::infinity();

/// An h that may have a fraction or be negative, with the f to order its node by. Only infinity marks a dead end.
struct RealEstimate {
    double h = 0;
    double f = 0;
};

/// How a search came to a state.
template <class State>
struct Arrival {
    const State* parent = nullptr;  ///< Null at the start, and where any way of getting there will do.
    Action action = 0;
    Cost g = 0;
};

/// A heuristic with real values, which is told how each state was reached. No proof ever rests on one.
template <class H, class State>
concept RealHeuristic = requires(H heuristic, const State state, const Arrival<State> arrival) {
    { heuristic.real_estimate(state, arrival) } -> std::same_as<RealEstimate>;
};

template <class H, class State>
concept AnyHeuristic = Heuristic<H, State> || RealHeuristic<H, State>;

/// What a heuristic of this type says of a state.
template <class H, class State>
using EstimateOf = std::conditional_t<RealHeuristic<H, State>, RealEstimate, Cost>;

template <class State, AnyHeuristic<State> H>
EstimateOf<H, State> estimate_state(H& heuristic, const State& state, const Arrival<State>& arrival) {
    if constexpr (RealHeuristic<H, State>) {
        return heuristic.real_estimate(state, arrival);
    } else {
        return heuristic(state);
    }
}

// The search loops are written once, in terms of these pairs.

constexpr Cost h_of(Cost estimate) {
    return estimate;
}
constexpr double h_of(const RealEstimate& estimate) {
    return estimate.h;
}

constexpr bool is_dead_end(Cost h) {
    return h >= infinite_cost;
}
constexpr bool is_dead_end(double h) {
    return h == infinite_real;
}

inline bool within(const CostBounds& bounds, Cost g, Cost h) {
    return bounds.admit(g, h);
}
inline bool within(const CostBounds& bounds, Cost g, double h) {
    return g <= bounds.g && (bounds.h >= infinite_cost || h <= bounds.h) &&
           (bounds.f >= infinite_cost || g + h <= bounds.f);
}

/// The nearest Cost, which is infinite only for a dead end.
constexpr Cost as_cost(Cost h) {
    return h;
}
inline Cost as_cost(double h) {
    if (is_dead_end(h)) return infinite_cost;
    return static_cast<Cost>(std::clamp<double>(std::round(h), 1 - infinite_cost, infinite_cost - 1));
}

constexpr double as_real(Cost h) {
    return is_dead_end(h) ? infinite_real : h;
}

}  // namespace puzzlescope::search
