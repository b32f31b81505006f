// The floor of a small room as one word, with a bit for each cell.
#pragma once

#include <bit>
#include <vector>

#include "core/model/geometry.h"

namespace puzzlescope::generator {

using Area = __uint128_t;
/// The number of a cell's bit.
using Spot = std::uint8_t;

inline constexpr int most_room_side = 10;
/// A column is left empty, so that nothing steps from the end of one row to the start of the next.
inline constexpr int room_stride = most_room_side + 1;

constexpr Spot spot_of(Cell cell) {
    return static_cast<Spot>(cell.y * room_stride + cell.x);
}
constexpr Cell cell_of(Spot spot) {
    return {spot % room_stride, spot / room_stride};
}
constexpr Area area_of(Spot spot) {
    return Area{1} << spot;
}
constexpr bool covers(Area area, Spot spot) {
    return (area & area_of(spot)) != 0;
}
/// The area must not be empty.
constexpr Spot first_spot(Area area) {
    const auto low = static_cast<std::uint64_t>(area);
    return static_cast<Spot>(low != 0 ? std::countr_zero(low)
                                      : 64 + std::countr_zero(static_cast<std::uint64_t>(area >> 64)));
}
constexpr int cell_count(Area area) {
    return std::popcount(static_cast<std::uint64_t>(area)) + std::popcount(static_cast<std::uint64_t>(area >> 64));
}

constexpr Area shifted(Area area, Direction direction) {
    switch (direction) {
        case Direction::up: return area >> room_stride;
        case Direction::right: return area << 1;
        case Direction::down: return area << room_stride;
        default: return area >> 1;
    }
}
/// With every cell beside it.
constexpr Area grown(Area area) {
    return area | area << 1 | area >> 1 | area << room_stride | area >> room_stride;
}
/// The part of `open` that is joined to `from`.
constexpr Area flood(Area from, Area open) {
    for (Area before = 0; from != before; from = grown(from) & open) before = from;
    return from;
}

Area rectangle(Cell corner, int width, int height);
std::vector<Spot> spots_of(Area area);
/// The top left and bottom right cells of the least rectangle round an area, which must not be empty.
std::pair<Cell, Cell> extent_of(Area area);
/// How often the outline turns: a measure of how ragged a room looks.
int corner_count(Area area);

}  // namespace puzzlescope::generator
