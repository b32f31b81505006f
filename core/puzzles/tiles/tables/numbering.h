// How a pattern's placements are numbered: first by the set of cells that its tiles cover, then by their order on them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace puzzlescope::tiles {

/// A bit for each cell.
using CellSet = std::uint32_t;

inline constexpr std::size_t most_table_cells = 32;
inline constexpr std::size_t most_pattern_tiles = 8;
inline constexpr std::array<int, most_pattern_tiles + 1> factorials{1, 1, 2, 6, 24, 120, 720, 5040, 40320};

/// A pattern's tiles are numbered from 0 in the order of their homes. An order's number is the sum, over the tiles t,
/// of t! for each lower tile that comes after t. This is what it gains when one tile moves forward past another.
constexpr int order_change(std::size_t moved, std::size_t passed) {
    return passed < moved ? -factorials[moved] : factorials[passed];
}

/// Numbers the sets of `tiles` cells in ascending order of their bits, by one look-up for each half of the board.
class Numbering {
public:
    Numbering(std::size_t cells, std::size_t tiles);

    [[nodiscard]] std::size_t tiles() const { return tiles_; }
    [[nodiscard]] std::size_t sets() const { return sets_; }
    [[nodiscard]] std::size_t orders() const { return static_cast<std::size_t>(factorials[tiles_]); }
    /// An entry takes half a byte, and each set starts on a whole one.
    [[nodiscard]] std::size_t set_bytes() const { return set_bytes_; }
    [[nodiscard]] std::size_t bytes() const { return sets_ * set_bytes_; }

    [[nodiscard]] std::size_t rank(CellSet set) const { return low_[set & low_mask_] + high_[set >> split_]; }

private:
    std::size_t tiles_;
    std::size_t sets_;
    std::size_t set_bytes_;
    std::size_t split_;
    CellSet low_mask_;
    std::vector<std::uint32_t> low_;
    std::vector<std::uint32_t> high_;
};

}  // namespace puzzlescope::tiles
