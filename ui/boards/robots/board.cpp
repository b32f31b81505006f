#include "ui/boards/robots/board.h"

#include <algorithm>

#include "ui/boards/confetti.h"
#include "ui/boards/narration.h"
#include "ui/boards/push_controls.h"
#include "ui/boards/robots/art.h"
#include "ui/boards/sokoban/art.h"
#include "ui/boards/timing.h"

namespace puzzlescope::ui {

QRectF RobotsBoard::bounds() const {
    return warehouse::bounds_of(terrain_);
}

void RobotsBoard::paint_scenery(Canvas& canvas) const {
    warehouse::paint_building(canvas, terrain_, rules().warehouse().level());
}

void RobotsBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    for (std::size_t box = rules().robot_count(); box < frame.to.size(); ++box) {
        const Square nearer = (frame.progress < 0.7 ? frame.from : frame.to)[box];
        QPointF place = between(corner(frame.from[box]), corner(frame.to[box]), frame.progress);
        if (frame.win < 1)
            place += canvas.up() * warehouse::crate_hop(terrain_, corner(frame.to.front()), place, frame.win);
        warehouse::stamp_crate(canvas, place, {}, rules().warehouse().is_storage(nearer));
    }
    for (const Square robot : rules().robots_of(frame.to)) {
        const QPointF antenna = centre_of(rules().grid().cell(robot)) + canvas.up() * 0.4;
        paint_confetti(canvas, antenna, timing::part(frame.win, 0.08, 1), 1.7);
    }
    const bool is_won = win_in(frame).has_value();
    for (std::size_t robot = 0; robot < rules().robot_count(); ++robot) {
        const QPointF from = corner(frame.from[robot]);
        const QPointF to = corner(frame.to[robot]);
        const QPointF gaze = canvas.orientation().on_screen(to - from) / std::max(1.0, (to - from).manhattanLength());
        const Upright upright(canvas, between(from, to, frame.progress));
        if (frame.selection.chosen == robot) warehouse::paint_spotlight(canvas);
        if (frame.win < 1) {
            warehouse::paint_dancing_robot(canvas, robot, frame.win);
        } else if (from != to) {
            warehouse::paint_numbered_robot(canvas, robot, gaze);
        } else {
            warehouse::stamp_still_robot(canvas, robot, is_won);
        }
    }
}

void RobotsBoard::paint_emblem(Canvas& canvas) const {
    warehouse::paint_numbered_robot(canvas, 0);
}

std::vector<Cell> RobotsBoard::piece_cells(const model::Position& position) const {
    std::vector<Cell> cells;
    for (const Square box : rules().boxes_of(position)) cells.push_back(rules().grid().cell(box));
    return cells;
}

std::optional<QPointF> RobotsBoard::centre_of_play(const Frame& frame) const {
    const std::size_t robot = frame.mover(rules().robot_count());
    return between(corner(frame.from[robot]), corner(frame.to[robot]), frame.progress) + QPointF(0.5, 0.5);
}

QString RobotsBoard::describe(const model::Position& position) const {
    const Grid& grid = rules().grid();
    QStringList parts{tr("Robots, %1").arg(Narration::size(grid.width(), grid.height()))};
    for (std::size_t index = 0; const Square robot : rules().robots_of(position)) {
        parts << tr("Robot %1 is at %2.").arg(robots::letter_of(index++)).arg(Narration::place(grid.cell(robot)))
              << Narration::surroundings(grid, robot, position, tr("box or robot"));
    }
    return parts.join(' ') + ' ' +
           Narration::storage(rules().warehouse(), position.front(), rules().boxes_of(position));
}

QLineF RobotsBoard::arrow_for(const model::Position& position, Action action) const {
    const robots::Move move = robots::Move::of(action);
    return walking_arrow(rules().grid(), {position[move.robot]}, action_of(move.direction));
}

QPointF RobotsBoard::corner(Square square) const {
    return corner_of(rules().grid().cell(square));
}

}  // namespace puzzlescope::ui
