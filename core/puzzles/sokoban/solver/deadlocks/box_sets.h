// An exact table of which pairs, or triples, of boxes could be brought home if they were alone on the board. Taking
// boxes away only makes a level easier, so a set that is dead alone is dead in any position.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// Immutable once built, and shared between threads.
class BoxSets {
public:
    /// What it takes to build the table for sets of two or three, if the level has room and use for one.
    static std::optional<Work> work_to_build(const Problem& problem, std::size_t set_size);

    /// Searches back from every set of targets.
    BoxSets(const Problem& problem, std::size_t set_size, Meter& meter);

    /// Whether a box that stands on `square`, with the player on that side of it, is in a dead set with others of the
    /// layout. The layout's own square for that box is ignored.
    [[nodiscard]] bool is_dead(LayoutView layout, std::size_t box, Square square, Direction side) const;

private:
    class Builder;

    /// Numbers the places that are not dead, from 1.
    using Index = std::uint16_t;

    [[nodiscard]] std::size_t entry(std::size_t first, std::size_t second, std::size_t third) const {
        return (first * index_count_ + second) * (set_size_ == 3 ? index_count_ : 1) + third;
    }

    const Board* board_;
    std::size_t set_size_;
    std::size_t index_count_ = 1;
    search::Vector<Index> indices_;  ///< By place.
    search::Block alive_;            ///< For each ordered set, the sides of its first box from which it can be solved.
};

}  // namespace puzzlescope::sokoban::solver
