#include "ui/boards/win_clock.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace puzzlescope::ui {

WinClock::WinClock() {
    constexpr int win_milliseconds = 2400;
    setStartValue(0.0);
    setEndValue(1.0);
    setDuration(win_milliseconds);
}

/// Keys go to a view and not to its board, so the whole program's input is watched, but only while the clock runs.
void WinClock::updateState(State now, State before) {
    QVariantAnimation::updateState(now, before);
    if (now == Running) {
        QCoreApplication::instance()->installEventFilter(this);
    } else {
        QCoreApplication::instance()->removeEventFilter(this);
    }
}

/// The key that made the winning move may still be held down, and its repeats are not new input.
bool WinClock::eventFilter(QObject* /*receiver*/, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool is_key = type == QEvent::KeyPress || type == QEvent::ShortcutOverride;
    const bool is_new_key = is_key && !static_cast<QKeyEvent*>(event)->isAutoRepeat();
    if (is_new_key || type == QEvent::MouseButtonPress || type == QEvent::Wheel || type == QEvent::TouchBegin) stop();
    return false;
}

}  // namespace puzzlescope::ui
