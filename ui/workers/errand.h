// Work done away from the GUI thread, on a pool of our own.
#pragma once

#include <deque>
#include <functional>
#include <future>
#include <memory>
#include <optional>
#include <stop_token>

#include <QObject>

#include "core/model/solve.h"
#include "ui/workers/failure.h"

class QThreadPool;

namespace puzzlescope::ui {

/// Has threads to spare, so that a quick check never queues behind a long search. It is waited for at exit.
QThreadPool& worker_pool();

/// At most one job at a time. Starting another, cancelling, or being destroyed stops the old job and drops its result,
/// without waiting for it; so a job must own all that it uses. A failure is never dropped: see Failure.
class Errand {
public:
    Errand() = default;
    Errand(const Errand&) = delete;
    Errand& operator=(const Errand&) = delete;
    ~Errand() { cancel(); }

    /// Calls `work(stop_token)` on a worker. Then, on the GUI thread, `done` gets its result, or `failed` gets the
    /// cause of its exception. That must show it, or hand it to report_failure(), and end whatever says "busy".
    template <class Work, class Done, class Failed>
    void start(Work work, Done done, Failed failed) {
        static_assert(std::is_invocable_v<Failed, const QString&>, "a failure has to reach somebody");
        auto result = std::make_shared<std::optional<std::invoke_result_t<Work, std::stop_token>>>();
        launch([result, work = std::move(work)](const std::stop_token& stop) mutable { result->emplace(work(stop)); },
               [result, done = std::move(done)]() mutable { done(std::move(**result)); }, std::move(failed));
    }

    /// Gives the job about a frame's time to finish, and if it does, hands over its result before returning. What is
    /// nearly always quick then happens in order with the next key, and what is slow still holds nothing up.
    void hurry();
    /// Asks the job to finish early. Its result still arrives.
    void stop() { stop_.request_stop(); }
    void cancel();
    [[nodiscard]] bool busy() const { return watcher_ != nullptr; }

private:
    void launch(std::function<void(const std::stop_token&)> work, std::function<void()> done,
                std::function<void(const QString&)> failed);
    void deliver();

    std::stop_source stop_;
    std::future<void> ended_;
    std::shared_ptr<Failure> failure_;
    std::function<void()> done_;
    std::function<void(const QString&)> failed_;
    std::unique_ptr<QObject> watcher_;
};

/// For jobs that do not take each other's place, such as saving one file and then another.
class ErrandGroup {
public:
    Errand& idle();

private:
    std::deque<Errand> errands_;
};

/// Runs a search on the calling thread, until it ends or the token is stopped.
model::SolveResult run_until(model::SolveJob& job, const std::stop_token& stop);

}  // namespace puzzlescope::ui
