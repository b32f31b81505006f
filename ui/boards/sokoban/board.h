// A Sokoban level in play.
#pragma once

#include "core/puzzles/sokoban/puzzle.h"
#include "ui/boards/push_controls.h"
#include "ui/boards/sokoban/art.h"

namespace puzzlescope::ui {

class SokobanBoard final : public BoardOf<sokoban::Puzzle> {
public:
    explicit SokobanBoard(std::shared_ptr<const sokoban::Puzzle> puzzle) : BoardOf(std::move(puzzle)) {
        for (std::size_t box = 0; box < rules().box_count(); ++box) {
            const std::optional<std::size_t> restriction = rules().restriction_of(box);
            marks_.push_back(restriction ? std::optional(warehouse::mark_of(level().restrictions, *restriction))
                                         : std::nullopt);
        }
    }

    [[nodiscard]] QRectF bounds() const override { return warehouse::bounds_of(terrain_); }
    void paint_scenery(Canvas& canvas) const override { warehouse::paint_building(canvas, terrain_, level()); }

    void paint_pieces(Canvas& canvas, const Frame& frame) const override {
        for (std::size_t box = 0; box < rules().box_count(); ++box) {
            const Square from = sokoban::boxes_of(frame.from)[box];
            const Square to = sokoban::boxes_of(frame.to)[box];
            warehouse::stamp_crate(canvas, between(corner(from), corner(to), frame.progress), marks_[box],
                                   rules().allows(box, frame.progress < 0.7 ? from : to));
        }
        const QPointF from = corner(sokoban::player_of(frame.from));
        const QPointF to = corner(sokoban::player_of(frame.to));
        const Scoped scoped(canvas, between(from, to, frame.progress));
        warehouse::paint_worker(canvas, (to - from) / std::max(1.0, (to - from).manhattanLength()), frame.progress);
    }

    void paint_emblem(Canvas& canvas) const override {
        warehouse::paint_crate(canvas, marks_.empty() ? std::nullopt : marks_.front(), false);
    }

    [[nodiscard]] std::vector<Cell> piece_cells(const model::Position& position) const override {
        std::vector<Cell> cells;
        for (const Square box : sokoban::boxes_of(position)) cells.push_back(rules().grid().cell(box));
        return cells;
    }

    [[nodiscard]] std::optional<Cell> leading_cell(const model::Position& position) const override {
        return rules().grid().cell(position.front());
    }

    [[nodiscard]] QLineF arrow_for(const model::Position& position, Action action) const override {
        return walking_arrow(rules().grid(), position, action);
    }

private:
    [[nodiscard]] QPointF corner(Square square) const { return corner_of(rules().grid().cell(square)); }

    Terrain terrain_{rules().grid(), std::array{sokoban::player_of(rules().start())}, level().board};
    std::vector<std::optional<warehouse::Mark>> marks_;
};

}  // namespace puzzlescope::ui
