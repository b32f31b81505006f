#include "ui/boards/snowman/board.h"

#include <algorithm>

#include "ui/boards/confetti.h"
#include "ui/boards/narration.h"
#include "ui/boards/push_controls.h"
#include "ui/boards/snowman/art.h"
#include "ui/boards/timing.h"

namespace puzzlescope::ui {

QRectF SnowmanBoard::bounds() const {
    return snow::bounds_of(terrain_);
}

QRectF SnowmanBoard::turned_bounds(Orientation orientation) const {
    return snow::bounds_of(terrain_, orientation);
}

void SnowmanBoard::paint_scenery(Canvas& canvas) const {
    snow::paint_field(canvas, terrain_);
    const Upright upright(canvas, corner(rules().destination()));
    snow::paint_destination(canvas);
}

/// From the back row to the front, as a stack rises in front of the row behind it.
void SnowmanBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    std::array pieces{snowman::robot, snowman::big, snowman::medium, snowman::small};
    const Orientation orientation = canvas.orientation();
    const auto row = [&](snowman::Piece piece) {
        return std::max(orientation.on_screen(corner(frame.from[piece])).y(),
                        orientation.on_screen(corner(frame.to[piece])).y());
    };
    std::ranges::sort(pieces, {}, [&](snowman::Piece piece) { return std::pair(row(piece), piece); });
    for (const snowman::Piece piece : pieces) {
        const Upright upright(canvas, between(corner(frame.from[piece]), corner(frame.to[piece]), frame.progress));
        if (piece == snowman::robot) {
            paint_robot(canvas, frame, orientation);
        } else {
            paint_ball(canvas, frame, piece);
        }
    }
    const QPointF hat = centre_of(rules().grid().cell(rules().destination())) + canvas.up() * 0.8;
    paint_confetti(canvas, hat, timing::part(frame.win, 0.08, 1));
}

void SnowmanBoard::paint_emblem(Canvas& canvas) const {
    const Scoped scoped(canvas, {0.17, 0.39});
    scoped->scale(0.66, 0.66);
    snow::paint_pile(canvas, 7);
}

std::vector<Cell> SnowmanBoard::piece_cells(const model::Position& position) const {
    std::vector<Cell> cells;
    for (const Square ball : snowman::balls_of(position)) cells.push_back(rules().grid().cell(ball));
    return cells;
}

std::optional<QPointF> SnowmanBoard::centre_of_play(const Frame& frame) const {
    return between(corner(frame.from.front()), corner(frame.to.front()), frame.progress) + QPointF(0.5, 0.5);
}

QString SnowmanBoard::describe(const model::Position& position) const {
    const Grid& grid = rules().grid();
    const auto place = [&](Square square) { return Narration::place(grid.cell(square)); };
    return tr("Snowman, %1 The robot is at %2. %3 Big ball: %4. Medium ball: %5. Small ball: %6. Destination: %7.")
        .arg(Narration::size(grid.width(), grid.height()), place(position[snowman::robot]),
             Narration::surroundings(grid, position[snowman::robot], snowman::balls_of(position), tr("ball")),
             place(position[snowman::big]), place(position[snowman::medium]), place(position[snowman::small]),
             place(rules().destination()));
}

QLineF SnowmanBoard::arrow_for(const model::Position& position, Action action) const {
    return walking_arrow(rules().grid(), position, action);
}

QPointF SnowmanBoard::corner(Square square) const {
    return corner_of(rules().grid().cell(square));
}

void SnowmanBoard::paint_robot(Canvas& canvas, const Frame& frame, Orientation orientation) const {
    QPointF heading;
    for (std::size_t piece = 0; piece < frame.to.size() && heading.isNull(); ++piece) {
        heading = corner(frame.to[piece]) - corner(frame.from[piece]);
    }
    heading = orientation.on_screen(heading) / std::max(1.0, heading.manhattanLength());
    const bool knocks = frame.from[snowman::robot] == frame.to[snowman::robot];
    const Scoped scoped(canvas, knocks ? heading * 0.25 * timing::arch(frame.progress) : QPointF());
    snow::paint_robot(canvas, heading);
}

void SnowmanBoard::paint_ball(Canvas& canvas, const Frame& frame, snowman::Piece ball) {
    const unsigned pile = snowman::Rules::pile(frame.to, frame.to[ball]);
    const double before = snow::lift_of(ball, snowman::Rules::pile(frame.from, frame.from[ball]));
    const double after = snow::lift_of(ball, pile);
    if (before == 0 && after == 0) snow::paint_shadow(canvas, ball);
    snow::paint_ball(
        canvas, ball,
        between(before, after, frame.progress) + (before != after ? 0.3 * timing::arch(frame.progress) : 0));
    if (ball != snowman::small || pile != 7 || frame.progress < 1) return;
    snow::paint_trimmings(canvas, frame.win);
}

}  // namespace puzzlescope::ui
