#include "core/puzzles/tiles/tables/numbering.h"

#include <bit>

namespace puzzlescope::tiles {
namespace {

std::uint32_t choose(std::size_t n, std::size_t k) {
    std::size_t ways = 1;
    for (std::size_t i = 0; i < k && ways > 0; ++i) ways = ways * (n - i) / (i + 1);
    return static_cast<std::uint32_t>(ways);
}

/// The combinatorial number system: the ith lowest cell c adds "c choose i". `below` cells are lower than all of these.
std::uint32_t partial_rank(CellSet cells, std::size_t below) {
    std::uint32_t rank = 0;
    for (; cells != 0; cells &= cells - 1) rank += choose(static_cast<std::size_t>(std::countr_zero(cells)), ++below);
    return rank;
}

}  // namespace

Numbering::Numbering(std::size_t cells, std::size_t tiles)
    : tiles_(tiles),
      sets_(choose(cells, tiles)),
      set_bytes_((orders() + 1) / 2),
      split_(cells / 2),
      low_mask_((CellSet{1} << split_) - 1),
      low_(std::size_t{1} << split_),
      high_(std::size_t{1} << (cells - split_)) {
    for (CellSet half = 0; half < high_.size(); ++half) {
        const auto count = static_cast<std::size_t>(std::popcount(half));
        if (count > tiles) continue;
        if (half < low_.size()) low_[half] = partial_rank(half, 0);
        high_[half] = partial_rank(half << split_, tiles - count);
    }
}

}  // namespace puzzlescope::tiles
