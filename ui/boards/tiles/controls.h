// The keys and the mouse for sliding tiles.
#pragma once

#include "core/puzzles/tiles/puzzle.h"
#include "ui/boards/controls.h"

namespace puzzlescope::ui {

class TilesControls final : public Controls {
public:
    explicit TilesControls(std::shared_ptr<const tiles::Puzzle> puzzle);

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    Gesture release(const model::Position& position, QPointF point) override;

private:
    std::shared_ptr<const tiles::Puzzle> puzzle_;
    Cell pressed_;
};

}  // namespace puzzlescope::ui
