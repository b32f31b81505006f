#include "ui/store/storage.h"

namespace puzzlescope::ui {

Storage::Storage(QString folder) : folder_(std::move(folder)) {
    writer_.setMaxThreadCount(1);
}

Storage::~Storage() {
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
    writer_.start([this, name, format, access = std::move(access), done = std::move(done)] {
        const auto conclude = [this, name, done, failure = use(name, format, access)] {
            note_write(name, failure->take());
            if (done) done();
        };
        QMetaObject::invokeMethod(this, conclude, Qt::QueuedConnection);
    });
}

void Storage::note_write(const QString& name, const QString& fault) {
    if (faults_.value(name) == fault) return;
    faults_[name] = fault;
    if (fault.isEmpty()) faults_.remove(name);
    emit unsaved_changed(fault.isEmpty() && !faults_.isEmpty() ? faults_.first() : fault);
}

std::shared_ptr<Failure> Storage::use(const QString& name, const QString& format, const Access& access) {
    formats::StoredFile file(path_of(name), format);
    auto failure = std::make_shared<Failure>();
    failure->guard([&] { access(file); });
    for (const QString& notice : file.notices()) {
        QMetaObject::invokeMethod(
            this, [this, notice] { emit trouble(notice); }, Qt::QueuedConnection);
    }
    return failure;
}

}  // namespace puzzlescope::ui
