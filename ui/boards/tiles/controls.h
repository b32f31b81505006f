// The keys and the mouse for sliding tiles.
#pragma once

#include "core/puzzles/tiles/puzzle.h"
#include "ui/boards/controls.h"

namespace puzzlescope::ui {

class TilesControls final : public Controls {
public:
    explicit TilesControls(std::shared_ptr<const tiles::Puzzle> puzzle) : puzzle_(std::move(puzzle)) {}

    std::optional<Gesture> key(const model::Position& /*position*/, const KeyPress& press) override {
        const std::optional<Direction> direction = press.direction();
        if (!direction) return std::nullopt;
        return Gesture{{static_cast<Action>(press.arrows_move_blank ? *direction : opposite(*direction))}};
    }

    void press(const model::Position& /*position*/, QPointF point) override { pressed_ = cell_under(point); }

    /// The pressed tile slides towards the blank, and takes those between with it.
    Gesture release(const model::Position& position, QPointF /*point*/) override {
        const Cell blank = puzzle_->rules().cell(tiles::Rules::blank_of(position));
        const int distance = manhattan_distance(blank, pressed_);
        for (const Direction direction : directions) {
            if (!puzzle_->rules().contains(pressed_) || ahead(blank, direction, distance) != pressed_) continue;
            return {Plan(static_cast<std::size_t>(distance), static_cast<Action>(direction)),
                    Gesture::Motion::together};
        }
        return {};
    }

private:
    std::shared_ptr<const tiles::Puzzle> puzzle_;
    Cell pressed_;
};

}  // namespace puzzlescope::ui
