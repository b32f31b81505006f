#include "ui/workers/poller.h"

namespace puzzlescope::ui {

Poller::Poller(std::function<bool()> is_running, std::function<void()> poll, std::chrono::milliseconds interval) {
    timer_.setInterval(interval);
    timer_.callOnTimeout(
        [this, is_running = std::move(is_running), poll = std::move(poll)] { is_running() ? poll() : timer_.stop(); });
}

}  // namespace puzzlescope::ui
