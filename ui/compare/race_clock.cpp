#include "ui/compare/race_clock.h"

#include <algorithm>
#include <cmath>

#include "core/search/assert.h"

namespace puzzlescope::ui {

RaceClock::RaceClock(std::span<const std::uint64_t> lengths) : longest_(std::ranges::max(lengths)) {
    constexpr double race_seconds = 9;
    // The first search ends after one doubling, which has to be long enough to see, and short enough to wait for.
    constexpr double quickest_doubling_seconds = 1;
    constexpr double slowest_doubling_seconds = 3;

    shortest_ = std::max<std::uint64_t>(longest_, 1);
    for (const std::uint64_t length : lengths) {
        if (length > 0) shortest_ = std::min(shortest_, length);
    }
    const double doublings = std::log2(1 + static_cast<double>(longest_) / static_cast<double>(shortest_));
    const double seconds = race_seconds / std::max(doublings, 1.0);
    ticks_per_doubling_ = ticks_per_second * std::clamp(seconds, quickest_doubling_seconds, slowest_doubling_seconds);
}

std::uint64_t RaceClock::expansions_at(int tick) const {
    const double expansions = static_cast<double>(shortest_) * (std::exp2(tick / ticks_per_doubling_) - 1);
    return expansions < static_cast<double>(longest_) ? static_cast<std::uint64_t>(expansions) : longest_;
}

int RaceClock::tick_of(std::uint64_t expansions) const {
    PUZZLESCOPE_ASSERT(expansions <= longest_, "the clock gets there");
    const double doublings = std::log2(1 + static_cast<double>(expansions) / static_cast<double>(shortest_));
    int tick = static_cast<int>(doublings * ticks_per_doubling_);
    while (expansions_at(tick) < expansions) ++tick;
    return tick;
}

}  // namespace puzzlescope::ui
