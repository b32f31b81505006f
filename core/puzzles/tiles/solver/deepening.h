// An iterative-deepening search of a tile board, run one round at a time.
#pragma once

#include <cstdint>

namespace puzzlescope::tiles {

class Deepening {
public:
    static constexpr std::uint64_t no_budget = ~std::uint64_t{0};

    virtual ~Deepening() = default;

    /// Looks for a plan that costs as much as the monitor's lower bound. It offers that plan, or raises the bound by 2,
    /// as all plans have one parity, or gives up after about `budget` expansions. Returns the expansions made.
    virtual std::uint64_t round(std::uint64_t budget) = 0;
};

}  // namespace puzzlescope::tiles
