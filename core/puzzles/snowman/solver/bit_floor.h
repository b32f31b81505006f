// The floor of a small board as 128 bits, so that a walk spreads by a whole step in a few instructions.
#pragma once

#include <bit>
#include <optional>

#include "core/puzzles/common/grid.h"

namespace puzzlescope::snowman {

class BitFloor {
public:
    struct Squares {
        std::uint64_t low = 0;
        std::uint64_t high = 0;

        Squares operator|(Squares other) const { return {low | other.low, high | other.high}; }
        Squares operator&(Squares other) const { return {low & other.low, high & other.high}; }
        [[nodiscard]] Squares without(Squares other) const { return {low & ~other.low, high & ~other.high}; }
        [[nodiscard]] bool any() const { return (low | high) != 0; }
        /// The number of the lowest bit, of which there is one.
        [[nodiscard]] std::size_t first() const {
            return static_cast<std::size_t>(std::countr_zero(low != 0 ? low : high)) + (low != 0 ? 0 : 64);
        }
        template <class Visit>
        void for_each(Visit visit) const {
            for (Squares left = *this; left.any();) {
                visit(left.first());
                left = {left.low & (left.low - 1), left.high & (left.high - (left.low == 0 ? 1 : 0))};
            }
        }
    };

    /// The floor that is joined to a square, if it fits.
    static std::optional<BitFloor> around(const Grid& grid, Square square) {
        const std::vector<Square> region = grid.region(square);
        Cell first = grid.cell(square);
        Cell last = first;
        for (const Square each : region) {
            const Cell cell = grid.cell(each);
            first = {std::min(first.x, cell.x), std::min(first.y, cell.y)};
            last = {std::max(last.x, cell.x), std::max(last.y, cell.y)};
        }
        BitFloor floor;
        floor.stride_ = last.x - first.x + 2;  // A spare column keeps a row from running into the next.
        if (floor.stride_ >= 64 || floor.stride_ * (last.y - first.y + 1) > 129) return std::nullopt;
        floor.bits_.resize(grid.size());
        for (const Square each : region) {
            const int bit = (grid.cell(each).y - first.y) * floor.stride_ + grid.cell(each).x - first.x;
            (bit < 64 ? floor.bits_[each].low : floor.bits_[each].high) = std::uint64_t{1} << bit % 64;
            floor.all_ = floor.all_ | floor.bits_[each];
        }
        return floor;
    }

    [[nodiscard]] Squares all() const { return all_; }
    /// Empty for a square that is not of this floor.
    [[nodiscard]] Squares operator[](Square square) const { return bits_[square]; }

    /// Their neighbours, walls included.
    [[nodiscard]] Squares beside(Squares squares) const {
        const auto [low, high] = squares;
        return {low << 1 | low >> 1 | high << 63 | low << stride_ | low >> stride_ | high << (64 - stride_),
                high << 1 | high >> 1 | low >> 63 | high << stride_ | high >> stride_ | low >> (64 - stride_)};
    }

private:
    int stride_ = 0;
    Squares all_;
    std::vector<Squares> bits_;
};

}  // namespace puzzlescope::snowman
