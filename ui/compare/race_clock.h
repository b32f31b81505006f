// The one clock of a race: how many expansions every search has made at each tick of the timeline.
#pragma once

#include <cstdint>
#include <span>

namespace puzzlescope::ui {

/// One search may need a million times the expansions of another. At a steady rate the quick one would be over in the
/// first frame, so the clock gathers speed: it is nearly steady until the first search ends, and then keeps doubling.
class RaceClock {
public:
    static constexpr int ticks_per_step = 12;  ///< Of the transport bar, which makes a tick just under a frame.
    static constexpr double ticks_per_second = 1000.0 / 15;

    RaceClock() = default;
    /// For searches that make this many expansions each.
    explicit RaceClock(std::span<const std::uint64_t> lengths);

    /// It stops at the longest search's.
    [[nodiscard]] std::uint64_t expansions_at(int tick) const;
    /// The first tick with at least this many.
    [[nodiscard]] int tick_of(std::uint64_t expansions) const;
    [[nodiscard]] std::uint64_t longest() const { return longest_; }

private:
    std::uint64_t shortest_ = 1;
    std::uint64_t longest_ = 0;
    double ticks_per_doubling_ = 1;
};

}  // namespace puzzlescope::ui
