#include "core/formats/sokoban/enclosure.h"

#include "core/puzzles/common/grid.h"

namespace puzzlescope::formats {

Openings openings_of(const std::vector<std::string>& rows) {
    const std::vector<Cell> players = find_letters(rows, player_letters);
    if (players.empty()) return {};
    const Grid grid(walls_only(rows), "# ");
    Openings openings;
    for (const Square square : grid.region(grid.square(players.front()))) {
        const Cell cell = grid.cell(square);
        openings.above |= cell.y == 0;
        openings.below |= cell.y == grid.height() - 1;
        for (const Direction direction : directions) {
            const auto [x, y] = ahead(cell, direction);
            if (y >= 0 && y < grid.height())
                openings.beside |= x < 0 || x >= std::ssize(rows[static_cast<std::size_t>(y)]);
        }
    }
    return openings;
}

}  // namespace puzzlescope::formats
