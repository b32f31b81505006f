// A tile board as the solver and the tables see it: each tile is named after its home, so every goal looks alike.
#pragma once

#include "core/puzzles/tiles/rules.h"

namespace puzzlescope::tiles {

/// A cell's number, row by row, and so also a tile's name.
using Place = std::uint8_t;

struct Shape {
    int width = 0;
    int height = 0;
    Place blank_home = 0;

    bool operator==(const Shape&) const = default;

    [[nodiscard]] std::size_t size() const {
        return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    }
    [[nodiscard]] Cell cell(std::size_t place) const {
        return {static_cast<int>(place) % width, static_cast<int>(place) / width};
    }
    [[nodiscard]] Place place(Cell cell) const { return static_cast<Place>(cell.y * width + cell.x); }
    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < width && cell.y < height;
    }
};

struct Board {
    static constexpr std::size_t most_cells = 256;

    Shape shape;
    Place blank = 0;
    std::array<Place, most_cells> tiles{};  ///< The blank is named after its home too.

    static Board of(const Rules& rules, const model::Position& position);

    /// Moves the blank to a cell beside it.
    void slide(Place to) {
        std::swap(tiles[blank], tiles[to]);
        blank = to;
    }
};

/// Turns a shape so that it is no wider than high, with the blank's home in the top left quarter. Shapes that turn into
/// the same one share their tables.
class Turn {
public:
    explicit Turn(Shape shape);

    [[nodiscard]] Shape shape() const { return turned_; }
    [[nodiscard]] Place place(std::size_t original) const { return turned_.place(turn(original_.cell(original))); }
    [[nodiscard]] Board board(const Board& original) const;
    /// A plan for the turned board as one for the original.
    [[nodiscard]] Plan undo(Plan plan) const;

private:
    [[nodiscard]] Cell turn(Cell cell) const;

    Shape original_;
    Shape turned_;
    bool flips_x_;
    bool flips_y_;
    bool transposes_ = false;
};

}  // namespace puzzlescope::tiles
