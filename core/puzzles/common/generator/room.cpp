#include "core/puzzles/common/generator/room.h"

#include <algorithm>

namespace puzzlescope::generator {

Area rectangle(Cell corner, int width, int height) {
    const Area row = (Area{1} << width) - 1;
    Area area = 0;
    for (int y = 0; y < height; ++y) area |= row << spot_of({corner.x, corner.y + y});
    return area;
}

std::vector<Spot> spots_of(Area area) {
    std::vector<Spot> spots;
    for (; area != 0; area &= area - 1) spots.push_back(first_spot(area));
    return spots;
}

std::pair<Cell, Cell> extent_of(Area area) {
    Cell least = cell_of(first_spot(area));
    Cell most = least;
    for (; area != 0; area &= area - 1) {
        const Cell cell = cell_of(first_spot(area));
        least.x = std::min(least.x, cell.x);
        most = {std::max(most.x, cell.x), cell.y};
    }
    return {least, most};
}

/// Of the four cells round a point, an odd number are floor at a corner; two that touch only there make two corners.
int corner_count(Area area) {
    const Area left = shifted(area, Direction::right);
    const Area above = shifted(area, Direction::down);
    const Area across = shifted(left, Direction::down);
    const Area pinched = (area & across & ~left & ~above) | (left & above & ~area & ~across);
    return cell_count(area ^ left ^ above ^ across) + 2 * cell_count(pinched);
}

}  // namespace puzzlescope::generator
