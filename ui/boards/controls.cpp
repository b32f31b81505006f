#include "ui/boards/controls.h"

#include <QKeyEvent>

#include "ui/common/platform.h"

namespace puzzlescope::ui {
namespace {

std::optional<Direction> direction_by_name(int key) {
    if (key == Qt::Key_Up || key == Qt::Key_W) return Direction::up;
    if (key == Qt::Key_Right || key == Qt::Key_D) return Direction::right;
    if (key == Qt::Key_Down || key == Qt::Key_S) return Direction::down;
    if (key == Qt::Key_Left || key == Qt::Key_A) return Direction::left;
    return std::nullopt;
}

}  // namespace

KeyPress KeyPress::of(const QKeyEvent& event, bool arrows_move_blank, Orientation orientation) {
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    return {event.key(), shift, arrows_move_blank, direction_by_place(event), orientation};
}

std::optional<Direction> KeyPress::direction() const {
    const std::optional<Direction> on_screen = by_place ? by_place : direction_by_name(key);
    return on_screen ? std::optional(orientation.on_board(*on_screen)) : std::nullopt;
}

int KeyPress::tab_step() const {
    if (key != Qt::Key_Tab && key != Qt::Key_Backtab) return 0;
    return key == Qt::Key_Backtab || shift ? -1 : 1;
}

}  // namespace puzzlescope::ui
