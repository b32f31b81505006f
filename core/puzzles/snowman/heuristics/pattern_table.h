// The exact cost of bringing one or two of Snowman's balls home, walks included, with the others taken off the board.
#pragma once

#include "core/puzzles/common/floor_numbers.h"
#include "core/puzzles/snowman/heuristics/push_distance.h"
#include "core/search/memory.h"

namespace puzzlescope::snowman {

/// The balls that a table keeps on the board.
struct Pattern {
    Piece lower;
    std::optional<Piece> upper{};  ///< A smaller ball.
};

using Patterns = std::array<Pattern, 3>;
inline constexpr Patterns ball_pairs{{{big, medium}, {big, small}, {medium, small}}};
inline constexpr Patterns single_balls{{{big}, {medium}, {small}}};

/// A pattern database. Pushing a ball that was taken off is a plain step, and a ball that might have been on top of it
/// may be knocked from anywhere. So every plan is still a plan, and the cost here is a lower bound.
class PatternTable {
public:
    /// How many entries, of a byte each, the table has.
    static std::size_t size_for(const Rules& rules, const PushDistance& distance, Pattern pattern);

    PatternTable(const Rules& rules, const PushDistance& distance, Pattern pattern, search::Monitor& monitor);

    [[nodiscard]] Pattern pattern() const { return pattern_; }

    /// No ball is on a dead square. As every plan does, the table's plans end with the robot beside the destination.
    Cost operator()(std::span<const Square> position) const {
        if (!floor_.has(position[robot])) return infinite_cost;
        const Square upper = pattern_.upper ? position[*pattern_.upper] : nowhere;
        const std::uint8_t entry = entries_[index({position[robot], position[pattern_.lower], upper})];
        return entry == 0 ? infinite_cost : entry - 1;
    }

private:
    /// Where the upper ball is if the pattern has none: a corner of the Grid's own wall, which is beside no floor.
    static constexpr Square nowhere = 0;

    struct Trio {
        Square robot;
        Square lower;
        Square upper;
    };

    [[nodiscard]] std::size_t index(Trio trio) const {
        const std::size_t upper = trio.upper == nowhere ? 0 : floor_[trio.upper];
        return (upper * floor_.live_count() + floor_[trio.lower]) * floor_.size() + floor_[trio.robot];
    }
    template <class Visit>
    void predecessors(const Grid& grid, Trio trio, Visit visit) const;

    Pattern pattern_;
    FloorNumbers floor_;
    search::Vector<std::uint8_t> entries_;  ///< The cost plus 1, or 255 if more; 0 where there is no way.
};

}  // namespace puzzlescope::snowman
