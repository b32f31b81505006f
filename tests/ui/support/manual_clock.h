// A clock for animations that a test moves, so that it can look at any frame on a machine of any speed.
#pragma once

#include <QAnimationDriver>
#include <QCoreApplication>

namespace puzzlescope::test {

/// While it lives, animations move only when they are told to.
class ManualClock final : public QAnimationDriver {
public:
    ManualClock() { install(); }
    ManualClock(const ManualClock&) = delete;
    ManualClock& operator=(const ManualClock&) = delete;
    ~ManualClock() override { uninstall(); }

    [[nodiscard]] qint64 elapsed() const override { return now_; }
    void pass(int milliseconds) {
        QCoreApplication::processEvents();  // Animations start and stop through posted events.
        now_ += milliseconds;
        advance();
        QCoreApplication::processEvents();
    }

protected:
    void start() override {
        now_ = 0;
        QAnimationDriver::start();
    }

private:
    qint64 now_ = 0;
};

}  // namespace puzzlescope::test
