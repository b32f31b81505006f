// The keys and the mouse in Rush Hour.
#pragma once

#include "core/puzzles/rushhour/puzzle.h"
#include "ui/boards/controls.h"

namespace puzzlescope::ui {

class RushHourControls final : public Controls {
public:
    explicit RushHourControls(std::shared_ptr<const rushhour::Puzzle> puzzle);

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    void drag(const model::Position& position, QPointF point) override;
    Gesture release(const model::Position& position, QPointF point) override;
    void choose_for(Action action) override;

private:
    [[nodiscard]] const rushhour::Rules& rules() const;
    [[nodiscard]] Direction onward() const;
    /// The next vehicle whose name starts with this key's letter or digit.
    bool choose_by_letter(int key);
    /// As much of a slide of the chosen vehicle as is legal; backwards if `cells` is negative.
    [[nodiscard]] Plan slide(model::Position position, int cells) const;
    [[nodiscard]] Plan drive_to(const model::Position& position, Cell cell) const;

    std::shared_ptr<const rushhour::Puzzle> puzzle_;
    QPointF grip_;
};

}  // namespace puzzlescope::ui
