// Splits the pushes of every plan into a part that is the same for all, and a sum of detours, one for each push.
//
// The cheapest assignment of boxes to targets comes with a price for each target (its dual, in linear programming). A
// box's height is its least distance from a target less that target's price. A push lowers it by 1 at most, and what it
// falls short of that is the push's detour. A plan's pushes are then the assignment's cost plus all their detours.
// Unlike a distance, a detour belongs to one box whatever the others do, so bounds for separate sets of boxes can be
// added.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"
#include "core/puzzles/sokoban/solver/route.h"
#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {

class Detours {
public:
    /// Whether all boxes are alike, and the table of their distances is small.
    static bool can_measure(const Problem& forward);

    Detours(const Problem& forward, Meter& meter);

    /// The assignment's cost, which allows for the side of each box that the player starts on. It may be infinite.
    [[nodiscard]] Cost base() const { return base_; }
    /// The fewest pushes of a plan whose detours come to at least this.
    [[nodiscard]] Cost pushes_with(Cost detours) const;

    /// Infinite for a push after which the box can reach no target. A pull has the detour of the push that it undoes.
    [[nodiscard]] Cost of(Motion motion, Push step) const { return detours_[slot_of(motion, step)]; }
    /// Makes a finite detour 0, as some other bound has counted it.
    void waive(Motion motion, Push step);

private:
    /// For each square, and each side of it that the player may be on.
    using BySide = std::vector<std::array<Cost, 4>>;

    [[nodiscard]] std::size_t slot_of(Motion motion, Push step) const {
        if (motion == Motion::pull) step = {board_->next(step.from, step.direction), opposite(step.direction)};
        return 4 * std::size_t{step.from} + index_of(step.direction);
    }
    std::optional<std::vector<Cost>> assign(const std::vector<BySide>& distances, Meter& meter);
    void measure(const BySide& heights);

    const Board* board_;
    Cost base_ = infinite_cost;
    bool has_parity_;  ///< All plans end on the same squares, so their pushes are all odd or all even.
    std::vector<Cost> detours_;
};

}  // namespace puzzlescope::sokoban::solver
