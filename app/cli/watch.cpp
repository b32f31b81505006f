#include "app/cli/watch.h"

#include <csignal>

#include "app/cli/console.h"
#include "core/formats/text/plain.h"
#include "core/model/text/numbers.h"
#include "core/search/platform.h"

namespace puzzlescope::cli {
namespace {

constexpr std::chrono::milliseconds poll_interval(20);
constexpr int polls_between_lines = 10;

std::atomic<bool> interrupt_seen = false;

std::string progress_of(const model::SolveJob& job, const std::string& label) {
    const search::Statistics now = job.monitor().statistics();
    return label + ": " + model::fixed(now.seconds, 1) + " s, " + model::grouped(now.expanded) + " expanded, " +
           (now.best_cost < infinite_cost ? "best " + std::to_string(now.best_cost) : "no plan yet") + ", at least " +
           std::to_string(now.lower_bound);
}

}  // namespace

bool interrupted() {
    return interrupt_seen;
}

Watch::Watch() : thread_([this](const std::stop_token& stop) { poll(stop); }) {
    std::signal(SIGINT, [](int /*signal*/) { interrupt_seen = true; });
}

Watch::~Watch() {
    std::signal(SIGINT, SIG_DFL);
}

void Watch::during(const Task& task, const std::function<void()>& work) {
    follow(&task);
    try {
        work();
    } catch (...) {
        follow(nullptr);
        throw;
    }
    follow(nullptr);
}

model::SolveResult Watch::run(model::SolveJob& job, const std::string& label, model::Observer* observer) {
    Task task{[&] { job.stop(); }, nullptr};
    if (observer == nullptr) task.progress = [&] { return progress_of(job, label); };
    model::SolveResult result;
    during(task, [&] { result = job.run(observer); });
    return result;
}

void Watch::follow(const Task* task) {
    const std::scoped_lock lock(mutex_);
    if (line_shown_) write(stderr, "\r\x1b[K");
    line_shown_ = false;
    task_ = task;
    polls_ = 0;
}

/// A signal handler may do little but set a flag, so this thread passes it on.
void Watch::poll(const std::stop_token& stop) {
    const bool on_terminal = platform::is_terminal(stderr);
    std::unique_lock lock(mutex_);
    while (!never_notified_.wait_for(lock, stop, poll_interval, [&] { return stop.stop_requested(); })) {
        if (task_ == nullptr) continue;
        if (interrupted()) task_->stop();
        if (!on_terminal || !task_->progress || ++polls_ % polls_between_lines != 0) continue;
        // Wrapping is off while the line is written, so that a long one can still be erased.
        write(stderr, "\r\x1b[K\x1b[?7l" + formats::plain_line(task_->progress()) + "\x1b[?7h");
        line_shown_ = true;
    }
}

}  // namespace puzzlescope::cli
