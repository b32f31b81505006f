// Which squares a box must not stand on, if a box on another square is to get to a target.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// Counts the pairs of boxes in which one is in the other's way. It counts none on a board too large for the table.
class Hotspots {
public:
    Hotspots(const Problem& problem, Meter& meter);

    void survey(const Layout& layout);
    /// The count with one box of the surveyed layout moved.
    [[nodiscard]] int after(Square from, Square to) const {
        return total_ - load_[indices_[from]] + load_[indices_[to]] - row(from)[indices_[to]];
    }

private:
    [[nodiscard]] const std::uint8_t* row(Square square) const { return &conflicts_[indices_[square] * load_.size()]; }

    Meter* meter_;
    std::vector<std::uint16_t> indices_;      ///< Numbers the squares that are neither dead nor targets, from 1.
    search::Vector<std::uint8_t> conflicts_;  ///< For each pair of those, how many of the two block the other.
    std::vector<std::uint16_t> load_;         ///< For each, its conflicts with the surveyed boxes.
    int total_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
