#include "ui/boards/push_controls.h"

#include <QCoreApplication>

namespace puzzlescope::ui {
namespace {

/// Routes and walks are those of the first walker, so the one that is meant changes places with it.
model::Position with_first(model::Position position, std::size_t walker) {
    std::swap(position.front(), position[walker]);
    return position;
}

}  // namespace

std::optional<Gesture> PushControls::key(const model::Position& /*position*/, const KeyPress& press) {
    const std::optional<Direction> direction = press.direction();
    if (!direction) return std::nullopt;
    return Gesture{{step_action(*direction)}};
}

void PushControls::press(const model::Position& position, QPointF point) {
    const Cell cell = cell_under(point);
    just_picked_ = false;
    if (!grid_.contains(cell) || selection_.picked == cell) return;
    // A ball may be sent onto another, so a target comes before a piece.
    if (delivery_ && delivery_->routes.reaches(grid_.square(cell))) return;
    const auto pieces_end = position.rend() - static_cast<std::ptrdiff_t>(walkers_);
    const auto piece = std::find(position.rbegin(), pieces_end, grid_.square(cell));
    if (piece == pieces_end) return;
    let_go();
    selection_.picked = cell;
    just_picked_ = true;
    pick(position, static_cast<std::size_t>(position.rend() - piece - 1));
}

/// A piece that the chosen walker cannot move passes to the next that can.
void PushControls::pick(const model::Position& position, std::size_t piece) {
    working_.start(
        [puzzle = puzzle_, grid = &grid_, position, piece, first = chosen(),
         count = walkers_](const std::stop_token& stop) {
            for (std::size_t tried = 0;; ++tried) {
                const std::size_t walker = (first + tried) % count;
                Delivery found{puzzle, walker, Routes(*puzzle, *grid, with_first(position, walker), piece, stop)};
                for (const Square square : found.routes.destinations()) found.targets.push_back(grid->cell(square));
                if (!found.targets.empty() || tried == count) return std::make_shared<const Delivery>(std::move(found));
            }
        },
        [this](DeliveryPtr found) {
            delivery_ = std::move(found);
            if (selection_.chosen) selection_.chosen = delivery_->walker;
            selection_.targets = delivery_->targets;
            destination_ ? send_to(*destination_) : on_worked_out({});
        },
        [this](const QString& cause) { give_up(cause); });
    working_.hurry();
}

Gesture PushControls::release(const model::Position& position, QPointF point) {
    const Cell cell = cell_under(point);
    if (just_picked_ && selection_.picked == cell) return {};
    if (!grid_.contains(cell)) {
        let_go();
    } else if (!selection_.picked) {
        return by_chosen(walk_to(grid_, with_first(position, chosen()), grid_.square(cell)));
    } else if (delivery_) {
        send_to(cell);
    } else {
        destination_ = cell;
    }
    return {};
}

void PushControls::send_to(Cell cell) {
    const DeliveryPtr delivery = delivery_;
    let_go();
    working_.start([delivery, square = grid_.square(cell)](
                       const std::stop_token& /*stop*/) { return delivery->routes.plan_to(square); },
                   [this](Plan steps) { on_worked_out(by_chosen(std::move(steps))); },
                   [this](const QString& cause) { give_up(cause); });
    working_.hurry();
}

void PushControls::give_up(const QString& cause) {
    report_failure(QCoreApplication::translate("PushControls", "No route could be worked out: %1"), cause);
    let_go();
    on_worked_out({});
}

void PushControls::let_go() {
    Controls::let_go();
    working_.cancel();
    delivery_.reset();
    destination_.reset();
}

Gesture PushControls::by_chosen(Plan steps) const {
    for (Action& step : steps) step = step_action(direction_of(step));
    return {std::move(steps)};
}

QLineF walking_arrow(const Grid& grid, const model::Position& position, Action action) {
    const QPointF from = centre_of(grid.cell(position.front()));
    return {from + step_of(direction_of(action)) * 0.35, from + step_of(direction_of(action)) * 1.15};
}

}  // namespace puzzlescope::ui
