// The keys and the mouse for several robots: Sokoban's, for whichever is chosen.
#pragma once

#include "core/puzzles/robots/puzzle.h"
#include "ui/boards/push_controls.h"

namespace puzzlescope::ui {

class RobotsControls final : public PushControls {
public:
    explicit RobotsControls(const std::shared_ptr<const robots::Puzzle>& puzzle);

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    void choose_for(Action action) override;

private:
    [[nodiscard]] Action step_action(Direction direction) const override;
    void choose(std::size_t robot);

    const robots::Rules& rules_;
};

}  // namespace puzzlescope::ui
