#include "ui/boards/jugs/board.h"

#include <algorithm>

#include "ui/boards/jugs/art.h"

namespace puzzlescope::ui {

QRectF JugsBoard::bounds() const {
    return kitchen::bounds_of(level());
}

void JugsBoard::paint_scenery(Canvas& canvas) const {
    kitchen::paint_fittings(canvas, level());
}

void JugsBoard::paint_pieces(Canvas& canvas, const Frame& frame) const {
    const jugs::Pour pour = pour_of(frame);
    const double flow = pour.from == pour.to ? 0 : std::min(1.0, 6 * frame.progress * (1 - frame.progress));
    const auto water = [&](std::size_t jug) { return between<double>(frame.from[jug], frame.to[jug], frame.progress); };
    const bool tips = pour.from != jugs::Pour::well && pour.to != jugs::Pour::well;
    const double side = pour.to > pour.from ? 1 : -1;
    const QPointF lift = tips ? QPointF(side * 0.15, -0.35) * flow : QPointF();

    if (flow > 0) {
        QLineF stream = way_of(pour);
        if (pour.to != jugs::Pour::well)
            stream.setP2({stream.x2(), kitchen::surface_of(level(), pour.to, water(pour.to))});
        if (tips) stream.setP1(stream.p1() + lift + QPointF(side * 0.72, 0.15) * flow);
        kitchen::paint_stream(canvas, stream.p1(), stream.p2(), flow);
    }
    for (std::size_t jug = 0; jug < rules().count(); ++jug) {
        kitchen::JugLook look{.water = water(jug), .chosen = frame.selection.chosen == jug};
        if (tips && jug == pour.from) {
            look.shift = lift;
            look.tilt = side * 14 * flow;
        } else if (frame.selection.lifted == jug) {
            look.shift = frame.selection.drag + QPointF(0, -0.3);
        }
        kitchen::paint_jug(canvas, level(), jug, look);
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
    scoped->setClipRect(area.adjusted(-1, -1, 1, 0.05));
    kitchen::paint_jug(canvas, one, 0, {.water = 0.7, .chosen = true});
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
    return way_of(jugs::Pour::of(action));
}

jugs::Pour JugsBoard::pour_of(const Frame& frame) {
    jugs::Pour pour{jugs::Pour::well, jugs::Pour::well};
    for (std::size_t jug = 0; jug < frame.to.size(); ++jug) {
        if (frame.to[jug] < frame.from[jug]) pour.from = jug;
        if (frame.to[jug] > frame.from[jug]) pour.to = jug;
    }
    return pour;
}

QLineF JugsBoard::way_of(jugs::Pour pour) const {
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
