#include "ui/boards/tiles/draft.h"

#include <algorithm>

#include "core/model/errors.h"
#include "ui/boards/tiles/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

TilesDraft::TilesDraft() : level_{3, tiles::blank_last(9), tiles::blank_last(9)} {}

TilesDraft::TilesDraft(tiles::Level level) : level_(std::move(level)) {
    if (level_.goal.empty()) level_.goal = tiles::blank_first(level_.tiles.size());
}

std::shared_ptr<Draft> TilesDraft::clone() const {
    return std::make_shared<TilesDraft>(*this);
}

QRectF TilesDraft::bounds() const {
    return {-0.3, -0.4 - 2 * caption(), level_.width * 2 + 1.6, height() + 0.75 + 2 * caption()};
}

void TilesDraft::paint_scenery(Canvas& canvas) const {
    for (const bool goal : {false, true}) {
        const Scoped scoped(canvas, corner_of({goal ? level_.width + 1 : 0, 0}));
        canvas.text({level_.width / 2.0, -0.3 - caption()}, goal ? tr("Goal") : tr("Start"), caption(), theme().muted,
                    false);
        tray::paint_arrangement(canvas, level_.width, goal ? level_.goal : level_.tiles, level_.goal);
    }
}

std::vector<Property> TilesDraft::properties() const {
    return {{tr("Width"), level_.width, 2, model::limits::tiles_side},
            {tr("Height"), height(), 2, model::limits::tiles_side}};
}

/// Tiles have no place on a board of another shape, so it starts out solved.
void TilesDraft::set_property(std::size_t index, int value) {
    const int width = index == 0 ? value : level_.width;
    const auto cells = static_cast<std::size_t>(width) * static_cast<std::size_t>(index == 1 ? value : height());
    const std::vector<int> goal = level_.goal.front() == 0 ? tiles::blank_first(cells) : tiles::blank_last(cells);
    level_ = {width, goal, goal};
}

std::vector<Tool> TilesDraft::tools() const {
    const auto tile = [](int number) {
        return [number](Canvas& canvas) { tray::paint_tile(canvas, number, number - 1, true); };
    };
    return {
        {tr("Swap"), tr("Drag a tile onto another cell, in the start or in the goal, to swap them."), tile(1), false},
        {tr("Slide"), tr("Click or drag over tiles beside the blank to slide them. This keeps a level solvable."),
         tile(2)}};
}

bool TilesDraft::use_tool(std::size_t tool, QPointF from, QPointF to) {
    const bool in_goal = from.x() > level_.width + 0.5;
    std::vector<int>& board = in_goal ? level_.goal : level_.tiles;
    const QPointF origin = corner_of({in_goal ? level_.width + 1 : 0, 0});
    const auto blank = static_cast<int>(std::ranges::find(board, 0) - board.begin());
    const Cell first = cell_under(from - origin);
    const Cell second = tool == 0 ? cell_under(to - origin) : Cell{blank % level_.width, blank / level_.width};
    const QRect cells(0, 0, level_.width, height());
    if (!cells.contains(first.x, first.y) || !cells.contains(second.x, second.y) || first == second) return false;
    if (tool == 1 && manhattan_distance(first, second) != 1) return false;
    std::swap(board[index(first)], board[index(second)]);
    return true;
}

/// The goal turns with the start.
void TilesDraft::rearrange(const Rearrangement& change) {
    tiles::Level after = level_;
    after.width = change.size_after().width();
    for (int y = 0; y < height(); ++y) {
        for (int x = 0; x < level_.width; ++x) {
            const Cell place = change.of(Cell{x, y}).value();
            const int number = place.y * after.width + place.x;
            after.tiles[static_cast<std::size_t>(number)] = level_.tiles[index({x, y})];
            after.goal[static_cast<std::size_t>(number)] = level_.goal[index({x, y})];
        }
    }
    level_ = std::move(after);
}

model::PuzzlePtr TilesDraft::build() const {
    return std::make_shared<tiles::Puzzle>(level_);
}

int TilesDraft::height() const {
    return static_cast<int>(level_.tiles.size()) / level_.width;
}

double TilesDraft::caption() const {
    return 0.07 * std::max({level_.width, height(), 3});
}

std::size_t TilesDraft::index(Cell cell) const {
    return static_cast<std::size_t>(cell.y) * static_cast<std::size_t>(level_.width) + static_cast<std::size_t>(cell.x);
}

}  // namespace puzzlescope::ui
