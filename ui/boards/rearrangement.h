// Where each cell of a grid goes when the editor rotates or mirrors it, or moves a part of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <QRect>

#include "core/model/geometry.h"

namespace puzzlescope::ui {

class Rearrangement {
public:
    /// A quarter turn clockwise.
    static Rearrangement rotation(QSize grid) { return {Kind::rotation, grid}; }
    /// From left to right.
    static Rearrangement mirroring(QSize grid) { return {Kind::mirroring, grid}; }
    /// The area has to be on the grid, both before and after.
    static Rearrangement move(QSize grid, QRect area, QPoint shift);

    [[nodiscard]] QSize size_after() const { return kind_ == Kind::rotation ? grid_.transposed() : grid_; }
    /// Whether the cell is among those that are rearranged.
    [[nodiscard]] bool carries(Cell cell) const { return area_.contains(cell.x, cell.y); }

    /// Without a value for a cell that a moved area comes to cover.
    [[nodiscard]] std::optional<Cell> of(Cell cell) const;
    [[nodiscard]] Direction of(Direction direction) const;
    /// In the same order, less those that are covered.
    [[nodiscard]] std::vector<Cell> of(const std::vector<Cell>& cells) const;
    /// A moved area leaves blanks behind.
    [[nodiscard]] std::vector<std::string> of(const std::vector<std::string>& board) const;

private:
    enum class Kind : std::uint8_t { rotation, mirroring, move };

    Rearrangement(Kind kind, QSize grid) : kind_(kind), grid_(grid), area_({}, grid) {}

    Kind kind_;
    QSize grid_;
    QRect area_;
    QPoint shift_;
};

/// Of a board whose rows are equally long.
inline QSize grid_size_of(const std::vector<std::string>& board) {
    return {static_cast<int>(board.front().size()), static_cast<int>(board.size())};
}

}  // namespace puzzlescope::ui
