// Counts the player's walks back for more boxes, which a count of pushes leaves out.
//
// A potential gives each square a height, with neighbours at most 1 apart, and charges each step 1 plus the height that
// it loses. A plan's moves are then its charges, less the height lost from its start to its end. No charge is negative,
// so those of the pushes alone are a bound: 2 for a push downhill, as the player has to climb back.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

class Potential {
public:
    enum class Shape : std::uint8_t { valley, hill };

    /// The ground rises, or falls, with the distance from the nearest of these squares. With none it is flat,
    /// and a push is charged 1.
    Potential(const Problem& problem, std::span<const Square> centres, Shape shape = Shape::valley);

    [[nodiscard]] Cost charge(Square from, Square to) const { return 1 + heights_[from] - heights_[to]; }
    /// A bound on the moves from this square, given one on the charges.
    [[nodiscard]] Cost moves(Cost charges, Square player) const {
        return charges == infinite_cost ? charges : std::max(0, charges - heights_[player] + lowest_end_);
    }

private:
    std::vector<Cost> heights_;
    Cost lowest_end_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
