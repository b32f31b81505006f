#include "ui/workers/errand.h"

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
    done_ = {};
    failed_ = {};
}

void Errand::launch(std::function<void(const std::stop_token&)> work, std::function<void()> done,
                    const Failed& failed) {
    cancel();
    stop_ = {};
    done_ = std::move(done);
    failed_ = failed;
    // An exception that left the worker would look like a cancel to Qt, so it travels in a future of our own.
    const auto task = std::make_shared<std::packaged_task<void()>>(
        [work = std::move(work), stop = stop_.get_token()] { work(stop); });
    outcome_ = task->get_future();
    auto* watcher = new QFutureWatcher<void>;
    watcher_.reset(watcher);
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [this] { deliver(); });
    watcher->setFuture(QtConcurrent::run(&worker_pool(), [task] { (*task)(); }));
}

void Errand::hurry() {
    constexpr std::chrono::milliseconds frame(20);
    if (busy() && outcome_.wait_for(frame) == std::future_status::ready) deliver();
}

/// The callbacks may start the next job, or destroy this errand.
void Errand::deliver() {
    watcher_->disconnect();
    watcher_.release()->deleteLater();
    const std::function<void()> done = std::exchange(done_, {});
    const Failed failed = std::exchange(failed_, {});
    std::optional<QString> fault;
    try {
        outcome_.get();
    } catch (const std::bad_alloc&) {
        fault = QCoreApplication::translate("Errand", "There is not enough memory.");
    } catch (const std::exception& error) {
        fault = QString::fromUtf8(error.what());
    }
    if (!fault) {
        done();
    } else if (failed) {
        failed(*fault);
    }
}

model::SolveResult run_until(model::SolveJob& job, const std::stop_token& stop) {
    const std::stop_callback forward(stop, [&] { job.stop(); });
    return job.run();
}

}  // namespace puzzlescope::ui
