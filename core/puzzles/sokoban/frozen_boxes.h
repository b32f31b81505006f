// Boxes that can never move again, told from the walls and the boxes alone.
#pragma once

#include "core/puzzles/common/grid.h"

namespace puzzlescope::sokoban {

/// The frozen boxes are the largest set in which each has a wall or another of the set beside it on both axes. None of
/// them can be the first to move. It keeps its memory between layouts.
class FrozenBoxes {
public:
    explicit FrozenBoxes(const Grid& grid) : grid_(&grid), frozen_(grid.size()) {}

    void find(std::span<const Square> boxes);
    /// Whether the latest layout has a frozen box here.
    [[nodiscard]] bool has(Square square) const { return frozen_[square] != 0; }

private:
    const Grid* grid_;
    std::vector<std::uint8_t> frozen_;  ///< By square.
    std::vector<Square> boxes_;
    std::vector<Square> unsettled_;
};

}  // namespace puzzlescope::sokoban
