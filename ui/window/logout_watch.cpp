#include "ui/window/logout_watch.h"

#include <QCoreApplication>
#include <QEvent>

namespace puzzlescope::ui {

void LogoutWatch::begin() {
    end_.setRemainingTime(std::chrono::minutes(1));
    QCoreApplication::instance()->installEventFilter(this);
}

bool LogoutWatch::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A key that is a shortcut never arrives as a key press.
    const bool is_key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (is_key || event->type() == QEvent::MouseButtonPress) {
        end_ = {};
        QCoreApplication::instance()->removeEventFilter(this);
    }
    return false;
}

}  // namespace puzzlescope::ui
