#include "ui/solve/workers.h"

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
}

void Errand::launch(std::function<void(const std::stop_token&)> work, std::function<void()> done,
                    const Failed& failed) {
    cancel();
    stop_ = {};
    using Fault = std::optional<QString>;
    auto* watcher = new QFutureWatcher<Fault>;
    watcher_.reset(watcher);
    QObject::connect(watcher, &QFutureWatcherBase::finished, watcher, [this, watcher, done = std::move(done), failed] {
        watcher_.release()->deleteLater();  // The callbacks may start the next job.
        if (const Fault fault = watcher->result(); !fault) {
            done();
        } else if (failed) {
            failed(*fault);
        }
    });
    // An exception that left the worker would look like a cancel, so it travels as the result.
    watcher->setFuture(QtConcurrent::run(&worker_pool(), [work = std::move(work), stop = stop_.get_token()]() -> Fault {
        try {
            work(stop);
        } catch (const std::bad_alloc&) {
            return QCoreApplication::translate("Errand", "There is not enough memory.");
        } catch (const std::exception& error) {
            return QString::fromUtf8(error.what());
        }
        return std::nullopt;
    }));
}

model::SolveResult run_until(model::SolveJob& job, const std::stop_token& stop) {
    const std::stop_callback forward(stop, [&] { job.stop(); });
    return job.run();
}

}  // namespace puzzlescope::ui
