// Manhattan distance with linear conflicts on a Board, kept up move by move. It needs no tables, so it suits any shape.
#pragma once

#include "core/puzzles/tiles/board.h"

namespace puzzlescope::tiles {

class ConflictEstimator {
public:
    static constexpr int off_board = -1;

    explicit ConflictEstimator(Shape shape);

    [[nodiscard]] int next(Place place, Direction direction) const { return neighbours_[place][index_of(direction)]; }
    [[nodiscard]] Cost manhattan(Place tile, Place place) const {
        return std::abs(lines_[0][tile] - lines_[0][place]) + std::abs(lines_[1][tile] - lines_[1][place]);
    }

    [[nodiscard]] Cost estimate(const Place* tiles) const;

    /// What the estimate gains, 1 or -1, when the blank goes this way, which is on the board.
    [[nodiscard]] Cost change(const Place* tiles, Place blank, Direction direction) const {
        const auto from = static_cast<Place>(next(blank, direction));
        const Place tile = tiles[from];
        const std::size_t axis = is_horizontal(direction) ? 0 : 1;
        const int home = lines_[axis][tile];
        const int before = lines_[axis][from];
        const int after = lines_[axis][blank];
        if (home == after) return conflicts(tiles, tile, blank, axis) ? 1 : -1;
        if (home == before) return conflicts(tiles, tile, from, axis) ? -1 : 1;
        return std::abs(home - after) - std::abs(home - before);
    }

private:
    /// Patience sorting: a bit for the least home that ends an ordered run of each length.
    struct Runs {
        unsigned ends = 0;
        int longest = 0;

        /// `home` is one bit, or none for a tile that belongs in another line.
        void add(unsigned home) {
            const unsigned later = ends & -home;
            ends = (ends ^ (later & -later)) | home;
            longest += (later == 0 ? 1 : 0) & (home != 0 ? 1 : 0);
        }
    };

    [[nodiscard]] unsigned home_in_line(Place tile, std::size_t axis, int line) const {
        return homes_[axis][tile] & -static_cast<unsigned>(lines_[axis][tile] == line);
    }

    /// Whether one more tile must leave a line with `tile` at `place` in it than without.
    [[nodiscard]] bool conflicts(const Place* tiles, Place tile, Place place, std::size_t axis) const {
        const int line = lines_[axis][place];
        const int stride = strides_[1 - axis];
        Runs with;
        Runs without;
        for (int at = line * strides_[axis], left = lengths_[axis]; left > 0; at += stride, --left) {
            const unsigned here = -static_cast<unsigned>(at == place);
            const unsigned other = home_in_line(tiles[at], axis, line) & ~here;
            with.add(other | (homes_[axis][tile] & here));
            without.add(other);
        }
        return with.longest == without.longest;
    }

    // Axis 0 is x, whose lines are the columns.
    Shape shape_;
    std::array<int, 2> strides_;
    std::array<int, 2> lengths_;
    std::array<std::array<std::uint8_t, Board::most_cells>, 2> lines_{};
    std::array<std::array<std::uint16_t, Board::most_cells>, 2>
        homes_{};  ///< Along the line, as a bit; 0 for the blank.
    std::array<std::array<std::int16_t, 4>, Board::most_cells> neighbours_{};
};

}  // namespace puzzlescope::tiles
