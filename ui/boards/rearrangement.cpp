#include "ui/boards/rearrangement.h"

#include "core/puzzles/common/grid.h"
#include "core/search/assert.h"

namespace puzzlescope::ui {

Rearrangement Rearrangement::move(QSize grid, QRect area, QPoint shift) {
    Rearrangement made(Kind::move, grid);
    PUZZLESCOPE_ASSERT(made.area_.contains(area | area.translated(shift)), "a moved area stays on the grid");
    made.area_ = area;
    made.shift_ = shift;
    return made;
}

std::optional<Cell> Rearrangement::of(Cell cell) const {
    if (kind_ == Kind::rotation) return Cell{grid_.height() - 1 - cell.y, cell.x};
    if (kind_ == Kind::mirroring) return Cell{grid_.width() - 1 - cell.x, cell.y};
    if (carries(cell)) return Cell{cell.x + shift_.x(), cell.y + shift_.y()};
    if (area_.translated(shift_).contains(cell.x, cell.y)) return std::nullopt;
    return cell;
}

Direction Rearrangement::of(Direction direction) const {
    if (kind_ == Kind::rotation) return clockwise(direction);
    return kind_ == Kind::mirroring && is_horizontal(direction) ? opposite(direction) : direction;
}

std::vector<Cell> Rearrangement::of(const std::vector<Cell>& cells) const {
    std::vector<Cell> after;
    for (const Cell cell : cells) {
        if (const std::optional<Cell> place = of(cell)) after.push_back(*place);
    }
    return after;
}

std::vector<std::string> Rearrangement::of(const std::vector<std::string>& board) const {
    PUZZLESCOPE_ASSERT(grid_size_of(board) == grid_, "a rearrangement is made for one size of grid");
    const std::string blank_row(static_cast<std::size_t>(size_after().width()), ' ');
    std::vector<std::string> after(static_cast<std::size_t>(size_after().height()), blank_row);
    for (int y = 0; y < grid_.height(); ++y) {
        for (int x = 0; x < grid_.width(); ++x) {
            if (const std::optional<Cell> place = of(Cell{x, y})) letter_at(after, *place) = letter_at(board, {x, y});
        }
    }
    return after;
}

}  // namespace puzzlescope::ui
