// Following work on another thread by looking at it now and then, as a search has no time to send signals.
#pragma once

#include <chrono>
#include <functional>

#include <QTimer>

namespace puzzlescope::ui {

/// It stops by itself, so no way in which the work can end has to remember to stop it.
class Poller {
public:
    /// From start() on, and for as long as `is_running` says so, `poll` is called at this interval.
    Poller(std::function<bool()> is_running, std::function<void()> poll,
           std::chrono::milliseconds interval = std::chrono::milliseconds(100));

    void start() { timer_.start(); }

private:
    QTimer timer_;
};

}  // namespace puzzlescope::ui
