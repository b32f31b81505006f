// What the keys and the mouse mean in one puzzle.
#pragma once

#include <functional>

#include "ui/boards/board.h"
#include "ui/boards/orientation.h"

class QKeyEvent;

namespace puzzlescope::ui {

/// Actions that are played, and undone, as one. With none, the input has at most changed the selection.
struct Gesture {
    enum class Motion : std::uint8_t {
        stepwise,  ///< Shown one action after another.
        together,  ///< Shown as a single slide.
        done,      ///< The mouse has already put the piece there.
    };

    Plan actions{};
    Motion motion = Motion::stepwise;
};

struct KeyPress {
    int key = 0;  ///< A Qt::Key.
    bool shift = false;
    bool arrows_move_blank = false;  ///< The player's preference for sliding tiles.

    std::optional<Direction> by_place{};  ///< If the key lies where a US keyboard has W, A, S or D.
    Orientation orientation{};            ///< Of the board on the screen.

    static KeyPress of(const QKeyEvent& event, bool arrows_move_blank, Orientation orientation = {});

    /// The way on the board that the key points on the screen. It comes from the arrows; or from the keys in the places
    /// of W, A, S and D; or else from those letters.
    [[nodiscard]] std::optional<Direction> direction() const;
    /// +1 for Tab, -1 for Shift+Tab, and otherwise 0.
    [[nodiscard]] int tab_step() const;
};

/// Points are in the board's coordinates.
class Controls {
public:
    virtual ~Controls() = default;

    /// Without a result, the key means nothing here.
    virtual std::optional<Gesture> key(const model::Position& position, const KeyPress& press) = 0;
    virtual void press(const model::Position& /*position*/, QPointF /*point*/) {}
    virtual void drag(const model::Position& /*position*/, QPointF /*point*/) {}
    virtual Gesture release(const model::Position& position, QPointF point) = 0;

    /// Whether Tab chooses a piece, and so does not move the focus.
    [[nodiscard]] bool uses_tab() const { return selection_.chosen.has_value(); }
    /// Puts down whatever is in hand, because the position has changed.
    virtual void let_go() { selection_ = {.chosen = selection_.chosen}; }
    /// Whether on_worked_out() is still to be called.
    [[nodiscard]] virtual bool is_working() const { return false; }
    /// Chooses the piece that this action moves, so that a hint can be followed with one key.
    virtual void choose_for(Action /*action*/) {}
    [[nodiscard]] const Selection& selection() const { return selection_; }

    /// Takes what had to be worked out on a worker: a gesture, or an empty one when only the selection has changed.
    std::function<void(const Gesture&)> on_worked_out;

protected:
    /// Moves the choice on by `step`, round `count` pieces.
    void choose_next(int step, std::size_t count) {
        selection_.chosen = (selection_.chosen.value_or(0) + (step > 0 ? 1 : count - 1)) % count;
    }

    Selection selection_;
};

}  // namespace puzzlescope::ui
