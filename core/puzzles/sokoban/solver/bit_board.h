// A problem's rules over sets of squares: where the player gets to, and which boxes can move or are frozen, all at
// once.
#pragma once

#include <algorithm>

#include "core/puzzles/sokoban/solver/bits.h"
#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// Calls `use` with an empty set of the smallest type that holds the board's floor. It is not called for a floor that
/// is over 64 squares across or down.
template <class Use>
void with_bits_for(const Board& board, Use use) {
    const auto try_type = [&]<class Set>(const Set& empty) {
        const bool fits = board.floor_size().x <= Set::columns && board.floor_size().y <= Set::rows;
        if (fits) use(empty);
        return fits;
    };
    try_type(Bits<std::uint16_t, 2>()) || try_type(Bits<std::uint32_t, 4>()) || try_type(Bits<std::uint32_t, 6>()) ||
        try_type(Bits<std::uint64_t, 16>()) || try_type(Bits<std::uint64_t, 32>());
}

/// A set does not say which box is which. So here any box may go wherever some box may, which only makes a level
/// easier: what is lost by these rules is lost.
template <class Set>
class BitBoard {
public:
    explicit BitBoard(const Problem& problem)
        : board_(&problem.board()),
          motion_(problem.motion()),
          indices_(problem.board().size()),
          squares_(Set::size),
          singles_(Set::size) {
        const Board& board = problem.board();
        for (const Square square : board.floor()) {
            const std::size_t index = Set::index_of(board.cell_in_floor(square));
            indices_[square] = static_cast<std::uint16_t>(index);
            squares_[index] = square;
            singles_[index] = Set::only(index);
            floor_ |= single(square);
            if (problem.must_fill(square)) to_fill_ |= single(square);
            Sides live = 0;
            for (const Group& group : board.groups()) live |= problem.live_sides(group.first_box)[square];
            for (const Direction way : directions) {
                if ((live & only(working_side(problem.motion(), way))) != 0) live_[index_of(way)] |= single(square);
            }
        }
        targets_ = set_of(problem.targets());
    }

    [[nodiscard]] const Board& board() const { return *board_; }
    [[nodiscard]] Motion motion() const { return motion_; }
    [[nodiscard]] const Set& floor() const { return floor_; }
    [[nodiscard]] const Set& targets() const { return targets_; }
    /// The targets, unless some are spare.
    [[nodiscard]] const Set& to_fill() const { return to_fill_; }
    /// Where a box that has been moved this way is not dead.
    [[nodiscard]] const Set& live(Direction way) const { return live_[index_of(way)]; }

    [[nodiscard]] std::size_t index(Square square) const { return indices_[square]; }
    [[nodiscard]] Square square(std::size_t index) const { return squares_[index]; }
    [[nodiscard]] const Set& single(Square square) const { return singles_[indices_[square]]; }
    [[nodiscard]] const Set& first_of(const Set& set) const { return singles_[set.first()]; }
    [[nodiscard]] Set set_of(LayoutView layout) const {
        Set set;
        for (const Square square : layout) {
            if (square != off_board) set |= single(square);
        }
        return set;
    }

    [[nodiscard]] Set reach(const Set& boxes, Square player) const { return single(player).flooded(floor_ - boxes); }

    /// The boxes that a player in `reach` can move one step this way, to somewhere that is not dead.
    [[nodiscard, gnu::always_inline]] Set movable(const Set& boxes, const Set& reach, Direction way) const {
        const Set open = floor_ - boxes;
        if (motion_ == Motion::push) return boxes & reach.moved(way) & (live(way) - boxes).moved(opposite(way));
        return boxes & (reach & live(way) & open.moved(opposite(way))).moved(opposite(way));
    }
    [[nodiscard]] Set movable(const Set& boxes, const Set& reach) const {
        return movable(boxes, reach, Direction::up) | movable(boxes, reach, Direction::right) |
               movable(boxes, reach, Direction::down) | movable(boxes, reach, Direction::left);
    }

    /// The boxes that can never move again, if the one on `moved` is among them; and otherwise none, as that move has
    /// then frozen nothing. Boxes that have room are taken away until none has: none of the rest can be the first to
    /// move. This is Freeze for the searches that have no list of boxes.
    [[nodiscard]] Set frozen_by(Set boxes, Square moved) const {
        for (;;) {
            const Set loose = movable(boxes, floor_ - boxes);
            if (loose.has(index(moved))) return {};
            if (loose.none()) return boxes;
            boxes -= loose;
        }
    }

    /// How many separate areas these squares make.
    [[nodiscard]] int count_regions(Set open) const {
        // Lone squares are common, and need no flood.
        const Set joined = open & open.neighbours();
        int count = 0;
        (open - joined).for_each([&](std::size_t /*index*/) { ++count; });
        for (open = joined; open.any(); ++count) open -= first_of(open).flooded(open);
        return count;
    }

private:
    const Board* board_;
    Motion motion_;
    Set floor_;
    Set targets_;
    Set to_fill_;
    std::array<Set, 4> live_;
    std::vector<std::uint16_t> indices_;  ///< By square.
    std::vector<Square> squares_;         ///< By index.
    std::vector<Set> singles_;            ///< By index.
};

}  // namespace puzzlescope::sokoban::solver
