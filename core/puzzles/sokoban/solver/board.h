// The part of a position that can still matter: the floor that the player can get to, and the boxes that can move.
#pragma once

#include "core/puzzles/common/move_sorted.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::sokoban::solver {

/// Each box's square. Boxes are numbered group by group.
using Layout = std::vector<Square>;
using LayoutView = std::span<const Square>;

/// Where a box is that a relaxed problem has taken away. It is always wall.
inline constexpr Square off_board = 0;

/// A square as one group's boxes see it. Tables that depend on the group are indexed by this.
using Place = std::uint32_t;

/// A set of directions, mostly the sides of a box that the player can get to.
using Sides = std::uint8_t;
inline constexpr Sides all_sides = 15;
constexpr Sides only(Direction side) {
    return static_cast<Sides>(1U << index_of(side));
}

/// Forward searches push boxes to storage. Backward searches pull them from there to where they start.
enum class Motion : std::uint8_t { push, pull };
constexpr Motion reverse(Motion motion) {
    return motion == Motion::push ? Motion::pull : Motion::push;
}
/// The side of a box that the player is on, both before and after moving it this way.
constexpr Direction working_side(Motion motion, Direction direction) {
    return motion == Motion::push ? opposite(direction) : direction;
}

/// Scrambles a number into a hash (the finaliser of SplitMix64).
constexpr std::uint64_t scramble(std::uint64_t value) {
    value = (value + 1) * 0x9e3779b97f4a7c15;
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
    value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
    return value ^ (value >> 31);
}

/// Boxes that are frozen or walled off from the start count as wall. Squares keep the rules' numbers.
class Board {
public:
    /// As many as a Scene can number.
    static constexpr std::size_t most_boxes = 0x3fff;

    Board(const Rules& rules, const model::Position& from);

    /// Those that count as wall but are not stored, and those of a group that has too little storage left. Or else the
    /// player, if it has to finish on storage and none will be left.
    [[nodiscard]] const std::vector<Square>& doomed_boxes() const { return doomed_; }
    [[nodiscard]] bool is_lost() const { return !doomed_.empty(); }
    /// Whether the boxes are few enough for searches that keep a layout with each node.
    [[nodiscard]] bool fits_searches() const { return box_count() <= 1024; }

    /// Every Square is below this.
    [[nodiscard]] std::size_t size() const { return islands_.size(); }
    [[nodiscard]] const std::vector<Square>& floor() const { return floor_; }
    [[nodiscard]] bool is_floor(Square square) const { return islands_[square] == no_island; }
    /// The width and the height of the smallest rectangle round the floor, and a square's place in that.
    [[nodiscard]] Cell floor_size() const { return floor_size_; }
    [[nodiscard]] Cell cell_in_floor(Square square) const {
        const Cell cell = rules_->grid().cell(square);
        return {cell.x - floor_corner_.x, cell.y - floor_corner_.y};
    }

    [[nodiscard]] int step(Direction direction) const { return ring_[2 * index_of(direction)]; }
    [[nodiscard]] Square next(Square square, Direction direction) const {
        return static_cast<Square>(square + step(direction));
    }
    /// The steps to the eight squares round one, clockwise from the one above.
    [[nodiscard]] const std::array<int, 8>& ring() const { return ring_; }

    /// Walls that touch, even by a corner, form an island.
    [[nodiscard]] std::uint16_t island(Square wall) const { return islands_[wall]; }
    [[nodiscard]] std::size_t island_count() const { return island_count_; }

    [[nodiscard]] Square player() const { return player_; }
    [[nodiscard]] bool finishes_anywhere() const { return rules_->level().finish == Finish::anywhere; }
    [[nodiscard]] bool may_finish_on(Square square) const { return rules_->may_finish_on(square); }
    /// Sorted within each group.
    [[nodiscard]] const Layout& start() const { return start_; }
    [[nodiscard]] std::size_t box_count() const { return start_.size(); }
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    [[nodiscard]] std::size_t group_of(std::size_t box) const { return group_of_[box]; }

    /// Whether each group has just enough storage, and shares none.
    [[nodiscard]] bool has_one_solved_layout() const;

    [[nodiscard]] Place place(std::size_t box, Square square) const { return first_place_[box] + square; }
    [[nodiscard]] std::size_t place_count() const { return groups_.size() * size(); }

    /// A layout's hash is the sum of its boxes' keys.
    [[nodiscard]] std::uint64_t key(std::size_t box, Square square) const { return scramble(place(box, square)); }
    [[nodiscard]] std::uint64_t hash(LayoutView layout) const;
    /// Moves a box in a layout that is sorted within each group, keeps it so, and returns the box's new number.
    std::size_t move_sorted(Layout& layout, std::size_t box, Square to) const {
        return puzzlescope::move_sorted(std::span(layout), box, to,
                                        [&](std::size_t other) { return group_of_[other] == group_of_[box]; });
    }
    void sort(Layout& layout) const;

private:
    static constexpr std::uint16_t no_island = 0xffff;
    static constexpr std::uint16_t unnumbered = 0xfffe;

    void find_floor(const Grid& grid, LayoutView boxes);
    void number_islands();
    void keep_movable_boxes(const Rules& rules, LayoutView boxes);

    const Rules* rules_;
    std::array<int, 8> ring_{};
    std::vector<std::uint16_t> islands_;
    std::size_t island_count_ = 0;
    std::vector<Square> floor_;
    Cell floor_corner_;
    Cell floor_size_;
    Square player_;
    Layout start_;
    std::vector<Group> groups_;
    std::vector<std::uint16_t> group_of_;
    std::vector<Place> first_place_;
    std::vector<Square> doomed_;
};

}  // namespace puzzlescope::sokoban::solver
