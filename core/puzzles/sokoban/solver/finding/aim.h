// A layout for a search to head for, and how far any other is from it: the cheapest assignment of boxes to its squares.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// Extra distance, by square, for a box that is not yet on its square of the aim. Either may be empty.
struct Tolls {
    std::vector<std::uint8_t> to_fill;   ///< By the square that it is going to.
    std::vector<std::uint8_t> to_leave;  ///< By the square that it is on.
};

/// A search keeps an assignment with each node, as boxes and prices. Box i is assigned to the aim's square i, and no
/// other square is cheaper for it, where a square costs its distance less its price. That proves the assignment the
/// cheapest, and after a push one shortest augmenting path makes it so again (Jonker and Volgenant, 1987).
/// In 16 bits and without branches, that is 4.5 times as fast as the shared Assignment in the `sokoban-copies`
/// benchmark, but it caps the distances, so it can prove no bound.
class Aim {
public:
    /// 16 bits, so that the compiler works on eight at a time.
    using Price = std::int16_t;

    /// Whether the table of distances is small enough to build again and again.
    static bool fits(const Board& board) { return board.place_count() * board.box_count() <= 4'000'000; }

    /// The seed adds a little noise to the distances, so that each search breaks ties in its own way.
    Aim(const Problem& problem, const Layout& squares, const Tolls& tolls, std::uint64_t seed, Meter& meter);

    /// How many boxes and how many prices an assignment has room for.
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] bool has(Square square) const { return is_aim_[square] != 0; }

    /// Orders the boxes and sets the prices. Returns the distance.
    int assign(Square* boxes, Price* prices);
    /// Moves one box, which may renumber others. Returns the change in the distance.
    int reassign(Square* boxes, Price* prices, std::size_t box, Square to);
    /// No more than that change, and often just that.
    [[nodiscard]] int least_change(const Square* boxes, const Price* prices, std::size_t box, Square to) const {
        return cheapest(box, to, prices) - (row(box, boxes[box])[box] - prices[box]);
    }

private:
    [[nodiscard]] const Price* row(std::size_t box, Square square) const {
        return &distances_[board_->place(box, square) * width_];
    }
    [[nodiscard]] int cheapest(std::size_t box, Square square, const Price* prices) const {
        const Price* distances = row(box, square);
        Price best = std::numeric_limits<Price>::max();
        for (std::size_t at = 0; at < width_; ++at)
            best = std::min(best, static_cast<Price>(distances[at] - prices[at]));
        return best;
    }
    int augment(Square* boxes, Price* prices, std::size_t box, Square square);

    const Board* board_;
    Meter* meter_;
    std::size_t width_;
    std::vector<std::uint8_t> is_aim_;  ///< By square.
    search::Vector<Price> distances_;   ///< A row for each place, with an entry for each of the aim's squares.
    std::vector<Price> costs_;          ///< These three are for augment().
    std::vector<Price> closed_;
    std::vector<Price> before_;
};

}  // namespace puzzlescope::sokoban::solver
