// The solver's lower bound for Snowman, which counts the robot's way back as well as the pushes.
#pragma once

#include "core/puzzles/snowman/solver/push_domain.h"
#include "core/search/memory.h"

namespace puzzlescope::snowman {

/// The robot ends beside the destination, so each step that it takes to the right is paid for by one to the left, but
/// for the known distance between its start and its end. Hence it may be charged 2 for a step right and nothing for one
/// left, or the other way about, and likewise up and down. Under each of these four tariffs, the balls' cheapest routes
/// add up to a bound, and the best of them is about twice the plain count of pushes when the balls lie to one side.
class RoundTrips {
public:
    RoundTrips(const Rules& rules, const PushDistance& distance, search::Monitor& monitor);

    Cost operator()(const Layout& layout) const;

private:
    static constexpr std::size_t tariffs = 4;
    using Fares = std::array<Cost, tariffs>;

    /// A knock costs 1 under every tariff, as the robot stays. The big ball is never knocked, and the others only when
    /// they are on top of a ball, which takes a push.
    enum Stance : std::uint8_t { heavy, lone, on_top };

    struct Entry {
        std::array<Fares, 3> ball;  ///< By Stance.
        Fares robot;                ///< What the tariff overcharges, negated, for a robot that starts here.
    };

    void fill(std::size_t tariff, search::Monitor& monitor);

    const Rules* rules_;
    const PushDistance* distance_;
    search::Vector<Entry> entries_;
};

}  // namespace puzzlescope::snowman
