#include "ui/boards/jugs/board.h"

#include <algorithm>

#include "ui/boards/jugs/art.h"
#include "ui/boards/jugs/pouring.h"
#include "ui/boards/jugs/water.h"

namespace puzzlescope::ui {

QRectF JugsBoard::bounds() const {
    return kitchen::bounds_of(level());
}

void JugsBoard::paint_scenery(Canvas& canvas) const {
    kitchen::paint_fittings(canvas, level());
}

/// Water for the drain falls behind the plates, so that they can still be read.
void JugsBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    const kitchen::Pouring now = kitchen::pouring_at(level(), frame);
    const std::optional<double> win = win_in(frame);
    const auto paint_glass = [&](std::size_t jug) { kitchen::paint_glass(canvas, level(), jug, now.jugs[jug]); };
    for (std::size_t jug = 0; jug < rules().count(); ++jug) {
        if (jug != now.in_front) paint_glass(jug);
    }
    if (now.in_front) paint_glass(*now.in_front);
    if (now.stream) kitchen::paint_stream(canvas, *now.stream, frame.time());
    for (std::size_t jug = 0; jug < rules().count(); ++jug) {
        kitchen::paint_plate(canvas, level(), jug, now.jugs[jug]);
        if (win && level().wanted_in(jug) == frame.to[jug])
            kitchen::paint_duck(canvas, level(), jug, now.jugs[jug], *win);
    }
}

QRectF JugsBoard::area_of(Cell cell) const {
    return kitchen::jug_area(level(), static_cast<std::size_t>(cell.x));
}

void JugsBoard::paint_emblem(Canvas& canvas) const {
    const jugs::Level one{{1}, {0}, {std::nullopt}};
    const QRectF area = kitchen::jug_area(one, 0);
    const Scoped scoped(canvas, {0.42, 0.5});
    scoped->scale(0.56 / area.width(), 0.86 / area.height());
    scoped->translate(-area.center());
    kitchen::paint_glass(canvas, one, 0, {.water = 0.7, .chosen = true});
}

std::vector<Cell> JugsBoard::piece_cells(const model::Position& position) const {
    std::vector<Cell> cells;
    for (std::size_t jug = 0; jug < position.size(); ++jug) {
        if (position[jug] > 0) cells.push_back({static_cast<int>(jug), 0});
    }
    return cells;
}

std::optional<QPointF> JugsBoard::centre_of_play(const Frame& frame) const {
    return kitchen::jug_area(level(), frame.mover(rules().count())).center();
}

QString JugsBoard::describe(const model::Position& position) const {
    QStringList parts{tr("Water jugs.")};
    for (std::size_t jug = 0; jug < position.size(); ++jug) {
        const std::optional<int> goal = level().goal[jug];
        parts << tr("Jug %1 holds %2 of %3%4.")
                     .arg(QChar('A' + static_cast<int>(jug)))
                     .arg(position[jug])
                     .arg(level().capacities[jug])
                     .arg(goal ? tr(", and should hold %1").arg(*goal) : QString());
    }
    if (const std::optional<int> goal = level().goal_in_any) parts << tr("Any one jug should hold %1.").arg(*goal);
    return parts.join(' ');
}

QLineF JugsBoard::arrow_for(const model::Position& /*position*/, Action action) const {
    const jugs::Pour pour = jugs::Pour::of(action);
    const auto mouth = [&](std::size_t jug) {
        const QRectF area = kitchen::jug_area(level(), jug);
        return QPointF(area.center().x(), area.top());
    };
    if (pour.from == jugs::Pour::well) return {kitchen::spout_of(pour.to), mouth(pour.to) + QPointF(0, 0.4)};
    if (pour.to == jugs::Pour::well)
        return {kitchen::drain_of(pour.from) - QPointF(0, 1.2), kitchen::drain_of(pour.from)};
    return {mouth(pour.from), mouth(pour.to)};
}

}  // namespace puzzlescope::ui
