#include "ui/boards/controls.h"

#include <QKeyEvent>

#include "ui/common/platform.h"

namespace puzzlescope::ui {

KeyPress KeyPress::of(const QKeyEvent& event, bool arrows_move_blank, Orientation /*orientation*/) {
    return {event.key(), event.modifiers().testFlag(Qt::ShiftModifier), arrows_move_blank, direction_by_place(event)};
}

std::optional<Direction> KeyPress::direction() const {
    if (by_place) return by_place;
    if (key == Qt::Key_Up || key == Qt::Key_W) return Direction::up;
    if (key == Qt::Key_Right || key == Qt::Key_D) return Direction::right;
    if (key == Qt::Key_Down || key == Qt::Key_S) return Direction::down;
    if (key == Qt::Key_Left || key == Qt::Key_A) return Direction::left;
    return std::nullopt;
}

int KeyPress::tab_step() const {
    if (key != Qt::Key_Tab && key != Qt::Key_Backtab) return 0;
    return key == Qt::Key_Backtab || shift ? -1 : 1;
}

}  // namespace puzzlescope::ui
