#include "core/puzzles/tiles/solver/conflict_estimator.h"

#include "core/search/assert.h"

namespace puzzlescope::tiles {

ConflictEstimator::ConflictEstimator(Shape shape)
    : shape_(shape), strides_{1, shape.width}, lengths_{shape.height, shape.width} {
    PUZZLESCOPE_ASSERT(shape.size() <= Board::most_cells, "every place has an entry in the tables");
    for (std::size_t place = 0; place < shape.size(); ++place) {
        const Cell cell = shape.cell(place);
        lines_[0][place] = static_cast<std::uint8_t>(cell.x);
        lines_[1][place] = static_cast<std::uint8_t>(cell.y);
        for (std::size_t axis = 0; axis < 2 && place != shape.blank_home; ++axis) {
            homes_[axis][place] = static_cast<std::uint16_t>(1 << lines_[1 - axis][place]);
        }
        for (const Direction direction : directions) {
            const Cell next = ahead(cell, direction);
            neighbours_[place][index_of(direction)] =
                shape.contains(next) ? std::int16_t{shape.place(next)} : std::int16_t{off_board};
        }
    }
}

Cost ConflictEstimator::estimate(const Place* tiles) const {
    Cost sum = 0;
    std::array<std::array<Runs, 16>, 2> runs{};
    for (std::size_t place = 0; place < shape_.size(); ++place) {
        const Place tile = tiles[place];
        if (tile == shape_.blank_home) continue;
        sum += manhattan(tile, static_cast<Place>(place));
        for (std::size_t axis = 0; axis < 2; ++axis) {
            if (lines_[axis][tile] != lines_[axis][place]) continue;
            Runs& line = runs[axis][lines_[axis][place]];
            const int longest = line.longest;
            line.add(homes_[axis][tile]);
            if (line.longest == longest) sum += 2;
        }
    }
    return sum;
}

}  // namespace puzzlescope::tiles
