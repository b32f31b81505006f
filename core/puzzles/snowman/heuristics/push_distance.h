// Snowman's `push-distance` heuristic.
#pragma once

#include "core/puzzles/common/walker.h"
#include "core/puzzles/snowman/rules.h"

namespace puzzlescope::snowman {

/// An action moves at most one ball by one cell, and the steps before the first push move none, so the balls' push
/// distances and that walk add up without counting an action twice.
class PushDistance {
public:
    static constexpr model::HeuristicInfo info{
        .name = "push-distance",
        .summary = "Each ball's pushes round the walls, plus the walk to the first push; dead ends are infinite",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit PushDistance(const Rules& rules);

    Cost operator()(const model::Position& position);
    model::Explanation explain(const model::Position& position);

    /// The fewest pushes that this ball still needs.
    [[nodiscard]] Cost pushes(std::span<const Square> position, Piece ball) const;
    [[nodiscard]] bool is_dead(Square square) const { return distances_[square] == never; }

private:
    /// The nearest square from which the robot can move a ball to somewhere that is not dead.
    std::optional<Square> first_push(const model::Position& position);

    const Rules* rules_;
    std::vector<PushCount> distances_;
    Cost round_trip_ = infinite_cost;  ///< Pushes that take a ball off the destination and back.
    Walker walker_;
};

}  // namespace puzzlescope::snowman
