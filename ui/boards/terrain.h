// The ground and walls of a board that is walked on, as Snowman, Sokoban and the robots draw it.
#pragma once

#include <span>

#include "core/puzzles/common/grid.h"
#include "ui/boards/canvas.h"

namespace puzzlescope::ui {

class Terrain {
public:
    /// For play: floor that no walker can ever reach, such as the space outside the walls, is left blank.
    Terrain(const Grid& grid, std::span<const Square> walkers, const std::vector<std::string>& board);
    /// For the editor: every cell is shown.
    explicit Terrain(const std::vector<std::string>& board);

    [[nodiscard]] QRectF rect() const { return QRect(0, 0, width_, height_); }
    [[nodiscard]] const std::vector<Cell>& floor() const { return floor_; }
    [[nodiscard]] const std::vector<Cell>& walls() const { return walls_; }
    [[nodiscard]] bool is_wall(Cell cell) const { return at(cell) == '#'; }

    /// Paints the floor as a chequer, reaching under the walls' rounded corners.
    void paint_floor(Canvas& canvas, const QColor& even, const QColor& odd) const;
    /// A wall's neighbours as bits, one for each Direction on the screen.
    [[nodiscard]] unsigned joins(Cell wall, Orientation orientation) const;

private:
    [[nodiscard]] char at(Cell cell) const;
    void list_cells();

    std::vector<std::string> cells_;  ///< '#' wall, '.' floor, ' ' nothing.
    int width_ = 0;
    int height_ = 0;
    std::vector<Cell> floor_;
    std::vector<Cell> walls_;
};

/// The unit square, rounded at each corner that joins no neighbour.
QPainterPath wall_outline(unsigned joins, double radius);

constexpr bool joins_towards(unsigned joins, Direction direction) {
    return (joins >> index_of(direction) & 1U) != 0;
}

}  // namespace puzzlescope::ui
