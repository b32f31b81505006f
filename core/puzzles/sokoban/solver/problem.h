// A board as a search in one direction sees it: where boxes start, where they must end, and the dead squares.
#pragma once

#include <algorithm>

#include "core/puzzles/sokoban/solver/meter.h"
#include "core/puzzles/sokoban/solver/scene.h"
#include "core/search/memory.h"

namespace puzzlescope::sokoban::solver {

class Problem {
public:
    /// Pushing from the start to storage.
    static Problem forward(const Board& board, Meter& meter);
    /// Pulling from one solved layout to the start.
    static Problem backward(const Board& board, Layout solved, Meter& meter);

    [[nodiscard]] const Board& board() const { return *board_; }
    [[nodiscard]] Motion motion() const { return motion_; }
    [[nodiscard]] const Layout& origin() const { return origin_; }
    /// Whether what is proved of it holds for the level. Backward, that takes one solved layout, and no last walk.
    [[nodiscard]] bool is_exact() const { return is_exact_; }
    /// A square in each region where the player may begin. Backward, those are the regions where it may finish.
    [[nodiscard]] const std::vector<Square>& players() const { return players_; }

    /// The squares on which some box may end, sorted.
    [[nodiscard]] const std::vector<Square>& targets() const { return targets_; }
    /// Whether the square is a target and there are none to spare.
    [[nodiscard]] bool must_fill(Square square) const { return must_fill_[square] != 0; }
    [[nodiscard]] bool has_spare_targets() const { return targets_.size() > origin_.size(); }
    [[nodiscard]] bool is_target(std::size_t box, Square square) const { return distance(box, square) == 0; }
    /// Whether every box that is on the board is on a target.
    [[nodiscard]] bool all_on_targets(LayoutView layout) const;
    [[nodiscard]] bool is_solved(LayoutView layout, const Walk& walk) const {
        return all_on_targets(layout) &&
               (motion_ == Motion::push ? walk.finish().has_value() : walk.reaches(board_->player()));
    }

    /// The fewest steps that take the box from here to a target on an empty board, or `never`.
    [[nodiscard]] PushCount distance(std::size_t box, Square square) const {
        return distances_[board_->place(box, square)];
    }
    [[nodiscard]] Cost distance(LayoutView layout) const {
        Cost sum = 0;
        for (std::size_t box = 0; box < layout.size(); ++box) sum += distance(box, layout[box]);
        return sum;
    }
    /// For each square, the sides on which the player can be for the box to get to a target. The shared push distances
    /// ignore the side, and so pass 2.5% of pushes that this shows to be lost, in the `sokoban-copies` benchmark.
    [[nodiscard]] const Sides* live_sides(std::size_t box) const { return &live_[board_->place(box, 0)]; }
    /// The logarithm of the number of ways to put the boxes on squares that are not dead.
    [[nodiscard]] double layout_bits() const { return layout_bits_; }

    /// Whether the player, having made this walk, can move the box one step to somewhere that is not dead.
    [[nodiscard]] bool can_move(const Scene& scene, const Walk& walk, std::size_t box, Direction direction) const {
        const Square square = scene.boxes()[box];
        const Direction side = working_side(motion_, direction);
        return walk.reaches(board_->next(square, side)) && scene.has_room(motion_, square, direction) &&
               (live_sides(box)[board_->next(square, direction)] & only(side)) != 0;
    }
    [[nodiscard]] bool can_move(const Scene& scene, const Walk& walk, std::size_t box) const {
        return std::ranges::any_of(directions, [&](Direction way) { return can_move(scene, walk, box, way); });
    }

private:
    Problem(const Board& board, Motion motion, Layout origin, const std::vector<Group>& groups, Meter& meter);

    const Board* board_;
    Motion motion_;
    bool is_exact_ = true;
    double layout_bits_ = 0;
    Layout origin_;
    std::vector<Square> players_;
    std::vector<Square> targets_;
    std::vector<std::uint8_t> must_fill_;
    search::Vector<PushCount> distances_;  ///< By place.
    search::Vector<Sides> live_;           ///< By place.
};

}  // namespace puzzlescope::sokoban::solver
