// Cells and directions on a board.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <string>

namespace puzzlescope {

/// Counted from the top left.
struct Cell {
    int x = 0;
    int y = 0;

    bool operator==(const Cell&) const = default;
    /// Reading order.
    std::strong_ordering operator<=>(const Cell& other) const { return y != other.y ? y <=> other.y : x <=> other.x; }
};

enum class Direction : std::uint8_t { up, right, down, left };

inline constexpr std::array<Direction, 4> directions{Direction::up, Direction::right, Direction::down, Direction::left};

constexpr std::size_t index_of(Direction direction) {
    return static_cast<std::size_t>(direction);
}
constexpr Direction opposite(Direction direction) {
    return static_cast<Direction>(index_of(direction) ^ 2);
}
constexpr Direction clockwise(Direction direction) {
    return static_cast<Direction>((index_of(direction) + 1) % 4);
}
constexpr bool is_horizontal(Direction direction) {
    return index_of(direction) % 2 == 1;
}
/// +1 for right and down, -1 for left and up.
constexpr int sign_of(Direction direction) {
    return direction == Direction::right || direction == Direction::down ? 1 : -1;
}

constexpr Cell ahead(Cell cell, Direction direction, int steps = 1) {
    const int shift = sign_of(direction) * steps;
    return is_horizontal(direction) ? Cell{cell.x + shift, cell.y} : Cell{cell.x, cell.y + shift};
}

constexpr int manhattan_distance(Cell a, Cell b) {
    return (a.x > b.x ? a.x - b.x : b.x - a.x) + (a.y > b.y ? a.y - b.y : b.y - a.y);
}

/// As messages write it: "[3, 1]".
inline std::string to_string(Cell cell) {
    return "[" + std::to_string(cell.x) + ", " + std::to_string(cell.y) + "]";
}

}  // namespace puzzlescope
