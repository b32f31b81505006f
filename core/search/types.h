// The vocabulary shared by every search: costs, actions and plans.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

namespace puzzlescope {

using Cost = std::int32_t;

/// The cost of a dead end. Small enough that adding two costs never overflows.
inline constexpr Cost infinite_cost = std::numeric_limits<Cost>::max() / 2;

/// The sum of two costs, which is infinite when either is.
constexpr Cost add_costs(Cost a, Cost b) {
    return a + b < infinite_cost ? a + b : infinite_cost;
}

/// A move, numbered as its puzzle likes.
using Action = std::uint32_t;
using Plan = std::vector<Action>;

}  // namespace puzzlescope
