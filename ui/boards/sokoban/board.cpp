#include "ui/boards/sokoban/board.h"

#include <algorithm>

#include "ui/boards/confetti.h"
#include "ui/boards/narration.h"
#include "ui/boards/push_controls.h"
#include "ui/boards/timing.h"

namespace puzzlescope::ui {

SokobanBoard::SokobanBoard(std::shared_ptr<const sokoban::Puzzle> puzzle) : BoardOf(std::move(puzzle)) {
    for (std::size_t box = 0; box < rules().box_count(); ++box) {
        const std::optional<std::size_t> restriction = rules().restriction_of(box);
        marks_.push_back(restriction ? std::optional(warehouse::mark_of(level().restrictions, *restriction))
                                     : std::nullopt);
    }
}

QRectF SokobanBoard::bounds() const {
    return warehouse::bounds_of(terrain_);
}

void SokobanBoard::paint_scenery(Canvas& canvas) const {
    warehouse::paint_building(canvas, terrain_, level());
}

void SokobanBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    const QPointF start = corner(sokoban::player_of(frame.from));
    const QPointF end = corner(sokoban::player_of(frame.to));
    for (std::size_t box = 0; box < rules().box_count(); ++box) {
        const Square from = sokoban::boxes_of(frame.from)[box];
        const Square to = sokoban::boxes_of(frame.to)[box];
        QPointF place = between(corner(from), corner(to), frame.progress);
        if (frame.win < 1) place += canvas.up() * warehouse::crate_hop(terrain_, end, place, frame.win);
        warehouse::stamp_crate(canvas, place, marks_[box], rules().allows(box, frame.progress < 0.7 ? from : to));
    }
    const QPointF gaze = canvas.orientation().on_screen(end - start) / std::max(1.0, (end - start).manhattanLength());
    const Upright upright(canvas, between(start, end, frame.progress));
    const std::optional<double> win = win_in(frame);
    if (!win) return warehouse::paint_worker(canvas, gaze, frame.progress);
    paint_confetti(canvas, {0.5, 0.3}, timing::part(*win, 0.1, 1), 2.4);
    warehouse::paint_cheering_worker(canvas, *win);
}

void SokobanBoard::paint_emblem(Canvas& canvas) const {
    warehouse::paint_crate(canvas, marks_.empty() ? std::nullopt : marks_.front(), false);
}

std::vector<Cell> SokobanBoard::piece_cells(const model::Position& position) const {
    std::vector<Cell> cells;
    for (const Square box : sokoban::boxes_of(position)) cells.push_back(rules().grid().cell(box));
    return cells;
}

std::optional<QPointF> SokobanBoard::centre_of_play(const Frame& frame) const {
    return between(corner(frame.from.front()), corner(frame.to.front()), frame.progress) + QPointF(0.5, 0.5);
}

QString SokobanBoard::describe(const model::Position& position) const {
    const Grid& grid = rules().grid();
    const Square worker = sokoban::player_of(position);
    return tr("Sokoban, %1 The worker is at %2. %3 %4")
        .arg(Narration::size(grid.width(), grid.height()), Narration::place(grid.cell(worker)),
             Narration::surroundings(grid, worker, sokoban::boxes_of(position), tr("box")),
             Narration::storage(rules(), worker, sokoban::boxes_of(position)));
}

QLineF SokobanBoard::arrow_for(const model::Position& position, Action action) const {
    return walking_arrow(rules().grid(), position, action);
}

QPointF SokobanBoard::corner(Square square) const {
    return corner_of(rules().grid().cell(square));
}

}  // namespace puzzlescope::ui
