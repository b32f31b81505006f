// Dense numbers for the squares of one region of a Grid, by which a pattern database indexes its tables.
#pragma once

#include <algorithm>

#include "core/puzzles/common/grid.h"

namespace puzzlescope {

/// The live squares, on which a piece may stand and still be brought home, come first and in the Grid's order.
class FloorNumbers {
public:
    /// Numbers the floor that can be walked to from `inside`.
    template <class IsLive>
    FloorNumbers(const Grid& grid, Square inside, IsLive is_live)
        : squares_(grid.region(inside)), numbers_(grid.size(), outside) {
        std::ranges::sort(squares_);
        const auto first_dead = std::stable_partition(squares_.begin(), squares_.end(), is_live);
        live_count_ = static_cast<std::size_t>(first_dead - squares_.begin());
        std::uint16_t number = 0;
        for (const Square square : squares_) numbers_[square] = number++;
    }

    [[nodiscard]] std::size_t size() const { return squares_.size(); }
    [[nodiscard]] std::size_t live_count() const { return live_count_; }
    /// In the order of their numbers.
    [[nodiscard]] std::span<const Square> squares() const { return squares_; }

    [[nodiscard]] bool has(Square square) const { return numbers_[square] != outside; }
    [[nodiscard]] bool is_live(Square square) const { return numbers_[square] < live_count_; }
    /// The number of a square that it has.
    [[nodiscard]] std::size_t operator[](Square square) const { return numbers_[square]; }

private:
    static constexpr std::uint16_t outside = 0xffff;

    std::vector<Square> squares_;
    std::vector<std::uint16_t> numbers_;  ///< By square.
    std::size_t live_count_ = 0;
};

}  // namespace puzzlescope
