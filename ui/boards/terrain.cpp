#include "ui/boards/terrain.h"

namespace puzzlescope::ui {

Terrain::Terrain(const Grid& grid, std::span<const Square> walkers, const std::vector<std::string>& board)
    : cells_(board) {
    for (std::string& row : cells_) {
        for (char& letter : row) letter = letter == '#' || letter == ' ' ? letter : '.';
    }
    for (const Square walker : walkers) {
        for (const Square square : grid.region(walker)) letter_at(cells_, grid.cell(square)) = '.';
    }
    list_cells();
}

Terrain::Terrain(const std::vector<std::string>& board) : cells_(board) {
    for (std::string& row : cells_) {
        for (char& letter : row) letter = letter == '#' ? '#' : '.';
    }
    list_cells();
}

void Terrain::list_cells() {
    height_ = static_cast<int>(cells_.size());
    for (const std::string& row : cells_) width_ = std::max(width_, static_cast<int>(row.size()));
    floor_ = find_letters(cells_, ".");
    walls_ = find_letters(cells_, "#");
}

char Terrain::at(Cell cell) const {
    const bool inside = cell.y >= 0 && cell.y < height_ && cell.x >= 0 &&
                        static_cast<std::size_t>(cell.x) < cells_[static_cast<std::size_t>(cell.y)].size();
    return inside ? letter_at(cells_, cell) : ' ';
}

void Terrain::paint_floor(Canvas& canvas, const QColor& even, const QColor& odd) const {
    const Scoped scoped(canvas);
    scoped->setRenderHint(QPainter::Antialiasing, false);
    for (const Cell wall : walls_) {
        if (!canvas.shows(rect_of(wall))) continue;
        for (const Direction side : directions) {
            if (at(ahead(wall, side)) != '.' || at(ahead(wall, clockwise(side))) != '.') continue;
            const QPointF centre = centre_of(wall) + (step_of(side) + step_of(clockwise(side))) / 4;
            scoped->fillRect(QRectF(centre - QPointF(0.25, 0.25), QSizeF(0.5, 0.5)),
                             (wall.x + wall.y) % 2 == 0 ? odd : even);
        }
    }
    for (const Cell cell : floor_) {
        if (canvas.shows(rect_of(cell))) scoped->fillRect(rect_of(cell), (cell.x + cell.y) % 2 == 0 ? even : odd);
    }
}

unsigned Terrain::joins(Cell wall, Orientation orientation) const {
    unsigned bits = 0;
    for (const Direction side : directions) {
        if (is_wall(ahead(wall, side))) bits |= 1U << index_of(orientation.on_screen(side));
    }
    return bits;
}

QPainterPath wall_outline(unsigned joins, double radius) {
    QPainterPath path;
    for (const Direction side : directions) {
        const QPointF out = step_of(side);
        const QPointF along = step_of(clockwise(side));
        const QPointF corner = QPointF(0.5, 0.5) + (out + along) / 2;
        const double round = joins_towards(joins, side) || joins_towards(joins, clockwise(side)) ? 0 : radius;
        if (side == directions.front()) path.moveTo(corner - along * round);
        path.lineTo(corner - along * round);
        path.quadTo(corner, corner - out * round);
    }
    path.closeSubpath();
    return path;
}

}  // namespace puzzlescope::ui
