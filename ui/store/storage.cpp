#include "ui/store/storage.h"

#include <QEventLoop>
#include <QPointer>

#include "core/search/assert.h"

namespace puzzlescope::ui {

Storage::Storage(QString folder, qint64 most_bytes) : folder_(std::move(folder)), most_bytes_(most_bytes) {
    writer_.setMaxThreadCount(1);
}

Storage::~Storage() {
    retry();
    finish();
}

/// Trouble is always told later, as the window may still be starting up.
void Storage::read(const QString& name, const QString& format, const Access& access) {
    const auto tell = [this, failure = use(name, format, access)] {
        if (const QString cause = failure->take(); !cause.isEmpty()) emit trouble(cause);
    };
    QMetaObject::invokeMethod(this, tell, Qt::QueuedConnection);
}

void Storage::write(const QString& name, const QString& format, Access access, std::function<void()> done) {
    to_retry_.remove(name);
    start({name, format, std::move(access), std::move(done)});
    retry();
}

void Storage::retry() {
    for (const Write& write : std::exchange(to_retry_, {})) start(write);
}

void Storage::start(const Write& write) {
    ++writes_waiting_;
    writer_.start([this, write] {
        const std::shared_ptr<Failure> failure = use(write.name, write.format, write.access);
        const auto report = [this, write, failure] { conclude(write, failure->take()); };
        QMetaObject::invokeMethod(this, report, Qt::QueuedConnection);
    });
}

void Storage::conclude(const Write& write, const QString& fault) {
    PUZZLESCOPE_ASSERT(writes_waiting_ > 0, "each write is reported on once");
    --writes_waiting_;
    const bool is_news = faults_.value(write.name) != fault;
    if (fault.isEmpty()) {
        faults_.remove(write.name);
        to_retry_.remove(write.name);
    } else {
        faults_[write.name] = fault;
        to_retry_[write.name] = write;
    }
    if (is_news) emit unsaved_changed(fault.isEmpty() ? fault_among({}) : fault);
    if (write.done) write.done();
}

QString Storage::fault_among(const QString& prefix) const {
    const auto first = faults_.lowerBound(prefix);
    return first != faults_.end() && first.key().startsWith(prefix) ? first.value() : QString();
}

void Storage::wait_for_writes() {
    if (!is_writing()) return;
    QEventLoop loop;
    // The writing thread takes its tasks in order, and this thread their reports. So this comes after all of them.
    const auto end_wait = [waiting = QPointer(&loop)] {
        if (waiting) waiting->quit();
    };
    writer_.start([this, end_wait] { QMetaObject::invokeMethod(this, end_wait, Qt::QueuedConnection); });
    loop.exec(QEventLoop::ExcludeUserInputEvents);
}

std::shared_ptr<Failure> Storage::use(const QString& name, const QString& format, const Access& access) {
    formats::StoredFile file(path_of(name), format, most_bytes_);
    auto failure = std::make_shared<Failure>();
    failure->guard([&] { access(file); });
    for (const QString& notice : file.notices()) {
        QMetaObject::invokeMethod(
            this, [this, notice] { emit trouble(notice); }, Qt::QueuedConnection);
    }
    return failure;
}

}  // namespace puzzlescope::ui
