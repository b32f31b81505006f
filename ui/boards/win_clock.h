// The time of a board's win, which any new input ends.
#pragma once

#include <QVariantAnimation>

namespace puzzlescope::ui {

class WinClock final : public QVariantAnimation {
public:
    WinClock();

    [[nodiscard]] bool is_running() const { return state() == Running; }
    /// From 0 to 1 while it runs, and otherwise 1.
    [[nodiscard]] double time() const { return is_running() ? currentValue().toDouble() : 1; }

protected:
    void updateState(State now, State before) override;
    bool eventFilter(QObject* receiver, QEvent* event) override;
};

}  // namespace puzzlescope::ui
