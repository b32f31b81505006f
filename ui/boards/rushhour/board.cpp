#include "ui/boards/rushhour/board.h"

#include <cmath>

#include "ui/boards/confetti.h"
#include "ui/boards/narration.h"
#include "ui/boards/rushhour/art.h"
#include "ui/boards/rushhour/victory_drive.h"
#include "ui/boards/timing.h"

namespace puzzlescope::ui {

QRectF RushHourBoard::bounds() const {
    return traffic::bounds_of(level());
}

void RushHourBoard::paint_scenery(Canvas& canvas) const {
    traffic::paint_lot(canvas, level());
}

void RushHourBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    const std::optional<traffic::VictoryDrive> drive =
        frame.win < 1 ? traffic::VictoryDrive::of(rules(), frame.to) : std::nullopt;
    for (std::size_t index = 0; index < rules().vehicle_count(); ++index) {
        if (drive && drive->vehicle() == index) continue;
        double travel = frame.to[index] - frame.from[index];
        if (level().wrap) travel = std::remainder(travel, rules().lane_length(index));
        const QPointF along = step_of(rules().vehicle(index).horizontal ? Direction::right : Direction::down);
        QPointF corner = corner_of(rules().lane_cell(index, frame.from[index])) + along * travel * frame.progress;
        if (frame.selection.lifted == index) corner += frame.selection.drag;
        traffic::paint_vehicle(canvas, level(), index, corner, frame.selection.chosen == index);
    }
    // The gate stands above a car that drives through it, and under one that leaps.
    const bool is_leaping = drive && drive->leap_at(frame.win) > 0;
    if (drive && !is_leaping) drive->paint(canvas, frame.win);
    traffic::paint_gate(canvas, level().goal);
    if (is_leaping) drive->paint(canvas, frame.win);
    if (const std::optional<double> win = win_in(frame)) {
        traffic::paint_flags(canvas, level().goal, *win);
        const QPointF line = centre_of(level().goal.at) + step_of(level().goal.direction) / 2;
        paint_confetti(canvas, line, timing::part(*win, 0.24, 1), 1.8);
    }
}

/// A board that wraps has a road of another colour, with an arrow that leads from one edge round to the other.
void RushHourBoard::paint_emblem(Canvas& canvas) const {
    const bool wraps = level().wrap;
    const rushhour::Level street{2, 2, false, {}, {{"", {}, 2, true, true}}};
    const Scoped scoped(canvas);
    canvas.box(inset(rect_of({}), 0.02), 0.14, QColor(wraps ? 0x1f7f8c : 0x596273));
    if (wraps) {
        canvas.line({{0.86, 0.56}, {0.86, 0.76}, {0.3, 0.76}}, Qt::white, 0.1);
        canvas.polygon({{0.08, 0.76}, {0.36, 0.58}, {0.36, 0.94}}, QColor(Qt::white));
    }
    scoped->scale(0.5, 0.5);
    traffic::paint_vehicle(canvas, street, 0, {0, wraps ? 0.08 : 0.5}, false);
}

/// The cells of the vehicles that have moved.
std::vector<Cell> RushHourBoard::piece_cells(const model::Position& position) const {
    std::vector<Cell> cells;
    for (std::size_t index = 0; index < position.size(); ++index) {
        const rushhour::Vehicle& vehicle = rules().vehicle(index);
        if (rules().lane_cell(index, position[index]) == vehicle.at) continue;
        for (int part = 0; part < vehicle.length; ++part)
            cells.push_back(rules().lane_cell(index, position[index] + part));
    }
    return cells;
}

std::optional<QPointF> RushHourBoard::centre_of_play(const Frame& frame) const {
    const std::size_t index = frame.mover(rules().vehicle_count());
    return centre_of(rules().lane_cell(index, frame.to[index] + rules().vehicle(index).length / 2));
}

QString RushHourBoard::describe(const model::Position& position) const {
    QStringList parts{tr("Rush Hour, %1 The goal is at %2.")
                          .arg(Narration::size(level().columns, level().rows), Narration::place(level().goal.at))};
    if (level().wrap) parts << tr("The edges wrap around.");
    for (std::size_t index = 0; index < position.size(); ++index) {
        const rushhour::Vehicle& vehicle = rules().vehicle(index);
        const QString form = vehicle.horizontal ? tr("%1: %2 across from %3.") : tr("%1: %2 down from %3.");
        const QString name =
            (vehicle.goal ? tr("Goal vehicle %1") : tr("Vehicle %1")).arg(QString::fromStdString(vehicle.name));
        parts << form.arg(name, QString::number(vehicle.length),
                          Narration::place(rules().lane_cell(index, position[index])));
    }
    for (const Cell wall : level().walls) parts << tr("A wall at %1.").arg(Narration::place(wall));
    return parts.join(' ');
}

QLineF RushHourBoard::arrow_for(const model::Position& position, Action action) const {
    const auto [index, direction] = rushhour::Move::of(action);
    const QPointF front = centre_of(rules().cell_ahead(index, position[index], sign_of(direction), 0));
    return {front + step_of(direction) * 0.1, front + step_of(direction) * 0.95};
}

}  // namespace puzzlescope::ui
