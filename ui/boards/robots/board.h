// A level with several robots in play.
#pragma once

#include "core/puzzles/robots/puzzle.h"
#include "ui/boards/push_controls.h"
#include "ui/boards/robots/art.h"
#include "ui/boards/sokoban/art.h"

namespace puzzlescope::ui {

class RobotsBoard final : public BoardOf<robots::Puzzle> {
public:
    using BoardOf::BoardOf;

    [[nodiscard]] QRectF bounds() const override { return warehouse::bounds_of(terrain_); }
    void paint_scenery(Canvas& canvas) const override {
        warehouse::paint_building(canvas, terrain_, rules().warehouse().level());
    }

    void paint_pieces(Canvas& canvas, const Frame& frame) const override {
        for (std::size_t box = rules().robot_count(); box < frame.to.size(); ++box) {
            const Square nearer = (frame.progress < 0.7 ? frame.from : frame.to)[box];
            warehouse::stamp_crate(canvas, between(corner(frame.from[box]), corner(frame.to[box]), frame.progress), {},
                                   rules().warehouse().is_storage(nearer));
        }
        for (std::size_t robot = 0; robot < rules().robot_count(); ++robot) {
            const QPointF from = corner(frame.from[robot]);
            const QPointF to = corner(frame.to[robot]);
            const Scoped scoped(canvas, between(from, to, frame.progress));
            if (frame.selection.chosen == robot) warehouse::paint_spotlight(canvas);
            warehouse::paint_numbered_robot(canvas, robot, (to - from) / std::max(1.0, (to - from).manhattanLength()));
        }
    }

    void paint_emblem(Canvas& canvas) const override { warehouse::paint_numbered_robot(canvas, 0); }

    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const override {
        std::vector<Cell> cells;
        for (const Square box : rules().boxes_of(position)) cells.push_back(rules().grid().cell(box));
        return cells;
    }

    [[nodiscard]] QLineF arrow_for(const model::Position& position, Action action) const override {
        const robots::Move move = robots::Move::of(action);
        return walking_arrow(rules().grid(), {position[move.robot]}, action_of(move.direction));
    }

private:
    [[nodiscard]] QPointF corner(Square square) const { return corner_of(rules().grid().cell(square)); }

    Terrain terrain_{rules().grid(), rules().robots_of(rules().start()), level().board};
};

}  // namespace puzzlescope::ui
