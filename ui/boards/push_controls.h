// The keys and the mouse for puzzles in which somebody walks and pushes.
#pragma once

#include "core/puzzles/common/routes.h"
#include "ui/boards/controls.h"

namespace puzzlescope::ui {

/// Click the floor to walk there. Pick a piece, then click or drag to where it should go.
class PushControls : public Controls {
public:
    template <class Puzzle>
    explicit PushControls(const std::shared_ptr<const Puzzle>& puzzle)
        : puzzle_(puzzle), grid_(puzzle->rules().grid()) {}

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    Gesture release(const model::Position& position, QPointF point) override;

private:
    model::PuzzlePtr puzzle_;
    const Grid& grid_;
    std::optional<Routes> routes_;  ///< Of the picked piece.
    bool just_picked_ = false;
};

/// The arrow for a step of the walker, who is first in the position.
QLineF walking_arrow(const Grid& grid, const model::Position& position, Action action);

}  // namespace puzzlescope::ui
