#include "ui/workers/errand.h"

#include <algorithm>
#include <utility>

#include <QCoreApplication>
#include <QFutureWatcher>
#include <QThreadPool>
#include <QtConcurrentRun>

namespace puzzlescope::ui {

QThreadPool& worker_pool() {
    static QThreadPool* const pool = [] {
        constexpr int spare_threads = 12;
        auto* made = new QThreadPool(QCoreApplication::instance());
        made->setMaxThreadCount(search::default_thread_count() + spare_threads);
        return made;
    }();
    return *pool;
}

void Errand::cancel() {
    stop();
    watcher_.reset();
    ended_ = {};
    failure_.reset();
    done_ = {};
    failed_ = {};
}

void Errand::launch(std::function<void(const std::stop_token&)> work, std::function<void()> done,
                    std::function<void(const QString&)> failed) {
    cancel();
    stop_ = {};
    failure_ = std::make_shared<Failure>();
    done_ = std::move(done);
    failed_ = std::move(failed);
    // Qt's future cannot be waited on for a limited time, so hurry() has one of its own.
    const auto task =
        std::make_shared<std::packaged_task<void()>>([work = std::move(work), stop = stop_.get_token(),
                                                      failure = failure_] { failure->guard([&] { work(stop); }); });
    ended_ = task->get_future();
    auto* watcher = new QFutureWatcher<void>;
    watcher_.reset(watcher);
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [this] { deliver(); });
    watcher->setFuture(QtConcurrent::run(&worker_pool(), [task] { (*task)(); }));
}

void Errand::hurry() {
    constexpr std::chrono::milliseconds frame(20);
    if (busy() && ended_.wait_for(frame) == std::future_status::ready) deliver();
}

/// The callbacks may start the next job, or destroy this errand.
void Errand::deliver() {
    watcher_->disconnect();
    watcher_.release()->deleteLater();
    const auto done = std::exchange(done_, {});
    const auto failed = std::exchange(failed_, {});
    ended_.get();
    const QString cause = failure_->take();
    cause.isEmpty() ? done() : failed(cause);
}

Errand& ErrandGroup::idle() {
    const auto found = std::ranges::find(errands_, false, &Errand::busy);
    return found != errands_.end() ? *found : errands_.emplace_back();
}

model::SolveResult run_until(model::SolveJob& job, const std::stop_token& stop) {
    const std::stop_callback forward(stop, [&] { job.stop(); });
    return job.run();
}

}  // namespace puzzlescope::ui
