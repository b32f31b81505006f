#include "ui/boards/rushhour/controls.h"

#include <algorithm>
#include <cmath>

#include <QtMath>

namespace puzzlescope::ui {

RushHourControls::RushHourControls(std::shared_ptr<const rushhour::Puzzle> puzzle) : puzzle_(std::move(puzzle)) {
    const std::vector<rushhour::Vehicle>& vehicles = puzzle_->level().vehicles;
    selection_.chosen =
        static_cast<std::size_t>(std::ranges::find_if(vehicles, &rushhour::Vehicle::goal) - vehicles.begin());
}

std::optional<Gesture> RushHourControls::key(const model::Position& /*position*/, const KeyPress& press) {
    if (press.tab_step() != 0) {
        choose_next(press.tab_step(), rules().vehicle_count());
        return Gesture{};
    }
    if (choose_by_letter(press.key)) return Gesture{};
    const std::optional<Direction> direction = press.direction();
    if (!direction) return std::nullopt;
    return Gesture{{rushhour::Move{*selection_.chosen, *direction}.action()}};
}

void RushHourControls::press(const model::Position& position, QPointF point) {
    grip_ = point;
    if (!rules().contains(cell_under(point))) return;
    selection_.lifted = rules().vehicle_at(position, cell_under(point));
    if (selection_.lifted) selection_.chosen = selection_.lifted;
}

void RushHourControls::drag(const model::Position& position, QPointF point) {
    if (!selection_.lifted) return;
    const QPointF along = step_of(onward());
    const double wish = QPointF::dotProduct(point - grip_, along);
    const auto room = static_cast<double>(slide(position, wish > 0 ? qCeil(wish) : qFloor(wish)).size());
    selection_.drag = along * std::clamp(wish, -room, room);
}

/// A drag ends on the nearest cell. A click on the empty road sends the chosen vehicle there.
Gesture RushHourControls::release(const model::Position& position, QPointF point) {
    drag(position, point);
    const bool dragged = selection_.lifted.has_value();
    const int cells = qRound(selection_.drag.x() + selection_.drag.y());
    let_go();
    if (dragged) return {slide(position, cells), Gesture::Motion::done};
    return {drive_to(position, cell_under(point))};
}

void RushHourControls::choose_for(Action action) {
    selection_.chosen = rushhour::Move::of(action).vehicle;
}

const rushhour::Rules& RushHourControls::rules() const {
    return puzzle_->rules();
}

Direction RushHourControls::onward() const {
    return rules().vehicle(*selection_.chosen).horizontal ? Direction::right : Direction::down;
}

bool RushHourControls::choose_by_letter(int key) {
    for (std::size_t step = 1; step <= rules().vehicle_count(); ++step) {
        const std::size_t index = (*selection_.chosen + step) % rules().vehicle_count();
        const QString name = QString::fromStdString(rules().vehicle(index).name).toUpper();
        if (name.isEmpty() || name.front().unicode() != key) continue;
        selection_.chosen = index;
        return true;
    }
    return false;
}

Plan RushHourControls::slide(model::Position position, int cells) const {
    const Action action = rushhour::Move{*selection_.chosen, cells > 0 ? onward() : opposite(onward())}.action();
    Plan plan;
    while (std::ssize(plan) < std::abs(cells) && rules().apply(position, action) != model::Effect::illegal) {
        plan.push_back(action);
    }
    return plan;
}

Plan RushHourControls::drive_to(const model::Position& position, Cell cell) const {
    const std::size_t index = *selection_.chosen;
    for (int cells = 1; cells < rules().lane_length(index); ++cells) {
        for (const int sign : {1, -1}) {
            if (rules().cell_ahead(index, position[index], sign, cells) != cell) continue;
            if (Plan plan = slide(position, sign * cells); std::ssize(plan) == cells) return plan;
        }
    }
    return {};
}

}  // namespace puzzlescope::ui
