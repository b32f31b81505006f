// The keys and the mouse for water jugs.
#pragma once

#include "core/puzzles/jugs/puzzle.h"
#include "ui/boards/controls.h"
#include "ui/boards/jugs/art.h"

namespace puzzlescope::ui {

/// To pour, a jug is lifted, and then another is named.
class JugsControls final : public Controls {
public:
    explicit JugsControls(std::shared_ptr<const jugs::Puzzle> puzzle);

    std::optional<Gesture> key(const model::Position& position, const KeyPress& press) override;
    void press(const model::Position& position, QPointF point) override;
    void drag(const model::Position& position, QPointF point) override;
    Gesture release(const model::Position& position, QPointF point) override;
    void choose_for(Action action) override;

private:
    using Part = kitchen::Spot::Part;
    static constexpr std::size_t well = jugs::Pour::well;

    Gesture pour(std::size_t from, std::size_t to);
    Gesture pour_lifted();

    std::shared_ptr<const jugs::Puzzle> puzzle_;
    QPointF grip_;
    bool just_lifted_ = false;
};

}  // namespace puzzlescope::ui
