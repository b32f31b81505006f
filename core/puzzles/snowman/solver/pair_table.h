// The exact cost of bringing two of Snowman's balls home, walks included, with the third taken off the board.
#pragma once

#include "core/puzzles/snowman/solver/push_domain.h"
#include "core/search/memory.h"

namespace puzzlescope::snowman {

/// A pattern database. Without the third ball, pushing it is a plain step, and a ball that might have been on top of it
/// may be knocked from anywhere. So every plan is still a plan, and the cost here is a lower bound.
class PairTable {
public:
    /// How many entries, of a byte each, a table for this level has.
    static std::size_t size_for(const Rules& rules, const PushDistance& distance);

    /// `lower` is the bigger ball.
    PairTable(const Rules& rules, const PushDistance& distance, Piece lower, Piece upper, search::Monitor& monitor);

    /// No ball is on a dead square.
    Cost operator()(const Layout& layout) const {
        const std::uint8_t entry = entries_[index(layout[robot], layout[lower_], layout[upper_])];
        return entry == 0 ? infinite_cost : entry - 1;
    }

private:
    struct Trio {
        Square robot;
        Square lower;
        Square upper;
    };

    [[nodiscard]] std::size_t index(Square robot_at, Square lower_at, Square upper_at) const {
        return (numbers_[lower_at] * live_count_ + numbers_[upper_at]) * floor_count_ + numbers_[robot_at];
    }
    template <class Visit>
    void predecessors(const Grid& grid, Trio trio, Visit visit) const;

    Piece lower_;
    Piece upper_;
    std::vector<std::size_t> numbers_;  ///< Of each floor square, those that are not dead first.
    std::size_t live_count_ = 0;
    std::size_t floor_count_ = 0;
    search::Vector<std::uint8_t> entries_;  ///< The cost plus 1, or 255 if more; 0 where there is no way.
};

}  // namespace puzzlescope::snowman
