#include "ui/boards/push_controls.h"

namespace puzzlescope::ui {

std::optional<Gesture> PushControls::key(const model::Position& /*position*/, const KeyPress& press) {
    const std::optional<Direction> direction = press.direction();
    if (!direction) return std::nullopt;
    return Gesture{{action_of(*direction)}};
}

void PushControls::press(const model::Position& position, QPointF point) {
    const Cell cell = cell_under(point);
    just_picked_ = false;
    if (!grid_.contains(cell) || selection_.picked == cell) return;
    // A ball may be sent onto another, so a target comes before a piece.
    if (selection_.picked && routes_->reaches(grid_.square(cell))) return;
    const auto piece = std::find(position.rbegin(), position.rend() - 1, grid_.square(cell));
    if (piece == position.rend() - 1) return;

    routes_.emplace(*puzzle_, grid_, position, static_cast<std::size_t>(position.rend() - piece - 1));
    selection_ = {.chosen = selection_.chosen, .picked = cell};
    for (const Square square : routes_->destinations()) selection_.targets.push_back(grid_.cell(square));
    just_picked_ = true;
}

Gesture PushControls::release(const model::Position& position, QPointF point) {
    const Cell cell = cell_under(point);
    if (just_picked_ && selection_.picked == cell) return {};
    const bool had_piece = selection_.picked.has_value();
    let_go();
    if (!grid_.contains(cell)) return {};
    if (had_piece) return {routes_->plan_to(grid_.square(cell))};
    return {walk_to(grid_, position, grid_.square(cell))};
}

QLineF walking_arrow(const Grid& grid, const model::Position& position, Action action) {
    const QPointF from = centre_of(grid.cell(position.front()));
    return {from + step_of(direction_of(action)) * 0.35, from + step_of(direction_of(action)) * 1.15};
}

}  // namespace puzzlescope::ui
