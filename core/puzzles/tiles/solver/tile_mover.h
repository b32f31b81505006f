// Carrying one tile home without disturbing those that are there already.
#pragma once

#include <random>

#include "core/puzzles/tiles/solver/conflict_estimator.h"

namespace puzzlescope::tiles {

/// A board on its way to the goal, and the moves of its latest step.
struct Progress {
    Board board;
    std::vector<Direction> moves;
    Cost manhattan = 0;  ///< Relative to any fixed board.
};

/// Of the ways that are equally short, it leans to those that take other tiles nearer home, and otherwise to chance.
class TileMover {
public:
    TileMover(Shape shape, std::uint32_t seed) : shape_(shape), estimator_(shape), random_(seed) {}

    void lock(Place place) { locked_[place] = true; }

    /// Makes a few moves that each take a tile nearer home, as long as there are any.
    void tidy(Progress& progress);
    /// The unlocked cells are a rectangle of at least 2x2, and perhaps two or more cells in a line along its side.
    void bring(Progress& progress, Place tile, Place to);
    /// Brings home the last tile of a line, for which its neighbour has to step aside. `inward` is across the line, and
    /// there are two more lines that way.
    void finish_line(Progress& progress, Place tile, Place neighbour, Direction inward);
    /// Solves the 2x2 square that is all that is left.
    void finish_square(Progress& progress);

private:
    void step(Progress& progress, Direction direction) const;
    [[nodiscard]] Cost gain(const Board& board, Direction direction) const;
    [[nodiscard]] bool is_open(int place) const {
        return place != ConflictEstimator::off_board && !locked_[static_cast<Place>(place)];
    }
    /// Takes the blank to a cell by a shortest way that avoids another.
    void walk(Progress& progress, Place to, Place avoided);

    Shape shape_;
    ConflictEstimator estimator_;
    std::minstd_rand random_;
    std::array<bool, Board::most_cells> locked_{};
    std::vector<Place> queue_;
};

}  // namespace puzzlescope::tiles
