#include "ui/boards/tiles/controls.h"

namespace puzzlescope::ui {

TilesControls::TilesControls(std::shared_ptr<const tiles::Puzzle> puzzle) : puzzle_(std::move(puzzle)) {}

std::optional<Gesture> TilesControls::key(const model::Position& /*position*/, const KeyPress& press) {
    const std::optional<Direction> direction = press.direction();
    if (!direction) return std::nullopt;
    return Gesture{{static_cast<Action>(press.arrows_move_blank ? *direction : opposite(*direction))}};
}

void TilesControls::press(const model::Position& /*position*/, QPointF point) {
    pressed_ = cell_under(point);
}

/// The pressed tile slides towards the blank, and takes those between with it.
Gesture TilesControls::release(const model::Position& position, QPointF /*point*/) {
    const Cell blank = puzzle_->rules().cell(tiles::Rules::blank_of(position));
    const int distance = manhattan_distance(blank, pressed_);
    for (const Direction direction : directions) {
        if (!puzzle_->rules().contains(pressed_) || ahead(blank, direction, distance) != pressed_) continue;
        return {Plan(static_cast<std::size_t>(distance), static_cast<Action>(direction)), Gesture::Motion::together};
    }
    return {};
}

}  // namespace puzzlescope::ui
