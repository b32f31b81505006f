// A sliding-tile level in the editor: the start and the goal, side by side.
#pragma once

#include <QCoreApplication>

#include "core/model/errors.h"
#include "core/puzzles/tiles/puzzle.h"
#include "ui/boards/draft.h"
#include "ui/boards/tiles/art.h"
#include "ui/theme/theme.h"

namespace puzzlescope::ui {

class TilesDraft final : public Draft {
    Q_DECLARE_TR_FUNCTIONS(TilesDraft)

public:
    TilesDraft() : level_{3, tiles::blank_last(9), tiles::blank_last(9)} {}
    explicit TilesDraft(tiles::Level level) : level_(std::move(level)) {
        if (level_.goal.empty()) level_.goal = tiles::blank_first(level_.tiles.size());
    }

    [[nodiscard]] std::shared_ptr<Draft> clone() const override { return std::make_shared<TilesDraft>(*this); }
    [[nodiscard]] QRectF bounds() const override {
        return {-0.3, -0.4 - 2 * caption(), level_.width * 2 + 1.6, height() + 0.75 + 2 * caption()};
    }

    void paint_scenery(Canvas& canvas) const override {
        for (const bool goal : {false, true}) {
            const Scoped scoped(canvas, corner_of({goal ? level_.width + 1 : 0, 0}));
            canvas.text({level_.width / 2.0, -0.3 - caption()}, goal ? tr("Goal") : tr("Start"), caption(),
                        theme().muted, false);
            tray::paint_arrangement(canvas, level_.width, goal ? level_.goal : level_.tiles, level_.goal);
        }
    }
    void paint_pieces(Canvas& /*canvas*/, const Frame& /*frame*/) const override {}

    [[nodiscard]] std::vector<Property> properties() const override {
        return {{tr("Width"), level_.width, 2, model::limits::tiles_side},
                {tr("Height"), height(), 2, model::limits::tiles_side}};
    }

    /// Tiles have no place on a board of another shape, so it starts out solved.
    void set_property(std::size_t index, int value) override {
        const int width = index == 0 ? value : level_.width;
        const auto cells = static_cast<std::size_t>(width) * static_cast<std::size_t>(index == 1 ? value : height());
        const std::vector<int> goal = level_.goal.front() == 0 ? tiles::blank_first(cells) : tiles::blank_last(cells);
        level_ = {width, goal, goal};
    }

    [[nodiscard]] std::vector<Tool> tools() const override {
        const auto tile = [](int number) {
            return [number](Canvas& canvas) { tray::paint_tile(canvas, number, number - 1, true); };
        };
        return {{tr("Swap"), tr("Drag a tile onto another cell, in the start or in the goal, to swap them."), tile(1),
                 false},
                {tr("Slide"),
                 tr("Click or drag over tiles beside the blank to slide them. This keeps a level solvable."), tile(2)}};
    }

    bool use_tool(std::size_t tool, QPointF from, QPointF to) override {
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

    [[nodiscard]] model::PuzzlePtr build() const override { return std::make_shared<tiles::Puzzle>(level_); }

private:
    [[nodiscard]] int height() const { return static_cast<int>(level_.tiles.size()) / level_.width; }
    [[nodiscard]] double caption() const { return 0.07 * std::max({level_.width, height(), 3}); }
    [[nodiscard]] std::size_t index(Cell cell) const {
        return static_cast<std::size_t>(cell.y) * static_cast<std::size_t>(level_.width) +
               static_cast<std::size_t>(cell.x);
    }

    tiles::Level level_;
};

}  // namespace puzzlescope::ui
