// A board with boxes on it, and the player's walks between them.
#pragma once

#include "core/model/errors.h"
#include "core/puzzles/sokoban/solver/board.h"

namespace puzzlescope::sokoban::solver {

/// Changed in place as a search goes from node to node. It starts with every box off the board.
class Scene {
public:
    explicit Scene(const Board& board);

    [[nodiscard]] const Board& board() const { return *board_; }
    [[nodiscard]] const Layout& boxes() const { return boxes_; }
    [[nodiscard]] bool is_open(Square square) const { return contents_[square] == open; }
    [[nodiscard]] bool has_box(Square square) const { return contents_[square] > open && contents_[square] != wall; }
    [[nodiscard]] std::size_t box_at(Square square) const { return contents_[square] - first_box; }

    void set(LayoutView layout) {
        for (const Square square : boxes_) contents_[square] = open;
        for (std::size_t box = 0; box < layout.size(); ++box) put(box, layout[box]);
        contents_[off_board] = wall;
    }
    void move(std::size_t box, Square to) {
        contents_[boxes_[box]] = open;
        put(box, to);
        contents_[off_board] = wall;
    }

    /// Whether a box here has room to go one step, for itself and for the player, wherever the player is now.
    [[nodiscard]] bool has_room(Motion motion, Square square, Direction direction) const {
        const Square to = board_->next(square, direction);
        return is_open(to) &&
               is_open(board_->next(motion == Motion::push ? square : to, working_side(motion, direction)));
    }

private:
    friend class Walk;

    // A Walk starts from a copy of these, and writes its distances over the open squares.
    static constexpr std::uint16_t open = 0xbfff;
    static constexpr std::uint16_t first_box = 0xc000;
    static constexpr std::uint16_t wall = 0xffff;
    // A shortest walk has at most three squares of any two by two.
    static_assert(model::limits::board_side * model::limits::board_side * 3 / 4 < open);
    static_assert(Board::most_boxes <= wall - first_box);

    void put(std::size_t box, Square square) {
        boxes_[box] = square;
        contents_[square] = static_cast<std::uint16_t>(first_box + box);
    }

    const Board* board_;
    std::vector<std::uint16_t> contents_;
    Layout boxes_;
};

/// Where the player can go, and in how many steps. It is apart from the shared Walker for its speed: 1.3 times that in
/// the `sokoban-copies` benchmark.
class Walk {
public:
    explicit Walk(const Board& board) : board_(&board), steps_(board.size()), queue_(board.floor().size() + 1) {}

    /// Stops early once it has reached `until`.
    void explore(const Scene& scene, Square from, Square until = off_board);
    /// Goes on from a square that is not yet reached, as if there were no box on it. Distances lose their meaning.
    void spread(Square from, Square until = off_board);

    [[nodiscard]] bool reaches(Square square) const { return steps_[square] < Scene::open; }
    /// Whether the square is open floor that the player cannot get to.
    [[nodiscard]] bool misses(Square square) const { return steps_[square] == Scene::open; }
    [[nodiscard]] Cost steps_to(Square square) const { return steps_[square]; }
    [[nodiscard]] std::span<const Square> reached() const { return {queue_.data(), count_}; }
    [[nodiscard]] Sides sides_of(Square square) const {
        Sides sides = 0;
        for (const Direction side : directions) sides |= reaches(board_->next(square, side)) ? only(side) : Sides{0};
        return sides;
    }

    /// The nearest square where the player may finish.
    [[nodiscard]] std::optional<Square> finish() const;

    /// Spreads into every other region of open floor, and returns a square of each.
    const std::vector<Square>& spread_everywhere();

private:
    const Board* board_;
    std::vector<std::uint16_t> steps_;
    std::vector<Square> queue_;
    std::size_t count_ = 0;
    std::vector<Square> other_regions_;
};

/// One square in each region of open floor.
std::vector<Square> regions_of(const Scene& scene);

}  // namespace puzzlescope::sokoban::solver
