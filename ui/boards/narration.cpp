#include "ui/boards/narration.h"

#include <algorithm>

#include <QStringList>

namespace puzzlescope::ui {

QString Narration::place(Cell cell) {
    return tr("column %1, row %2").arg(cell.x + 1).arg(cell.y + 1);
}

QString Narration::size(int columns, int rows) {
    return tr("%1 columns by %2 rows.").arg(columns).arg(rows);
}

QString Narration::surroundings(const Grid& grid, Square walker, std::span<const Square> pieces, const QString& piece) {
    const std::array names{tr("Up"), tr("right"), tr("down"), tr("left")};
    QStringList parts;
    for (const Direction direction : directions) {
        const Square beside = grid.next(walker, direction);
        const QString what = !grid.is_floor(beside)                   ? tr("wall")
                             : std::ranges::count(pieces, beside) > 0 ? piece
                                                                      : tr("floor");
        parts << tr("%1: %2").arg(names[index_of(direction)], what);
    }
    return parts.join("; ") + '.';
}

QString Narration::nearest(std::vector<Cell> cells, Cell from) {
    constexpr std::ptrdiff_t most_named = 8;
    const std::ptrdiff_t named = std::min(most_named, std::ssize(cells));
    std::ranges::partial_sort(cells, cells.begin() + named, {},
                              [from](Cell cell) { return std::pair(manhattan_distance(cell, from), cell); });
    QStringList places;
    for (const Cell cell : std::span(cells.begin(), cells.begin() + named)) places << place(cell);
    if (named < std::ssize(cells)) places << tr("and %1 more").arg(std::ssize(cells) - named);
    return places.join("; ");
}

QString Narration::storage(const sokoban::Rules& rules, Square walker, std::span<const Square> boxes) {
    const Grid& grid = rules.grid();
    std::vector<Cell> loose;
    std::vector<bool> is_taken(grid.size());
    for (std::size_t box = 0; box < boxes.size(); ++box) {
        is_taken[boxes[box]] = true;
        if (!rules.allows(box, boxes[box])) loose.push_back(grid.cell(boxes[box]));
    }
    std::vector<Cell> vacant;
    for (const Square square : rules.storage()) {
        if (!is_taken[square]) vacant.push_back(grid.cell(square));
    }
    QString text = tr("Boxes stored: %1 of %2.").arg(boxes.size() - loose.size()).arg(boxes.size());
    if (!loose.empty()) text += ' ' + tr("Boxes to store: %1.").arg(nearest(loose, grid.cell(walker)));
    if (!vacant.empty()) text += ' ' + tr("Free storage: %1.").arg(nearest(vacant, grid.cell(walker)));
    return text;
}

QString Narration::turned_keys(Orientation orientation) {
    const std::array names{tr("up"), tr("right"), tr("down"), tr("left")};
    const auto way = [&](Direction key) { return names[index_of(orientation.on_board(key))]; };
    return tr("The board is shown turned: in this description, the Up key goes %1 and the Right key goes %2.")
        .arg(way(Direction::up), way(Direction::right));
}

}  // namespace puzzlescope::ui
