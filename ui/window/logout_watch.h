// Whether the user is logging out. Qt says when a logout begins, but not when it is cancelled.
#pragma once

#include <QDeadlineTimer>
#include <QObject>

namespace puzzlescope::ui {

/// A logout is taken as cancelled once the user presses a key or a button in this program, or a minute has passed.
class LogoutWatch final : public QObject {
public:
    void begin();
    [[nodiscard]] bool is_under_way() const { return !end_.hasExpired(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QDeadlineTimer end_;
};

}  // namespace puzzlescope::ui
