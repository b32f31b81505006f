#include "ui/library/storage.h"

namespace puzzlescope::ui {

Storage::Storage(QString folder) : folder_(std::move(folder)) {
    writer_.setMaxThreadCount(1);
}

Storage::~Storage() {
    writer_.waitForDone();
}

void Storage::read(const QString& name, const QString& format, const Access& access) {
    use(name, format, access);
}

void Storage::write(const QString& name, const QString& format, Access access, std::function<void(bool)> done) {
    writer_.start([this, name, format, access = std::move(access), done = std::move(done)] {
        const bool worked = use(name, format, access);
        if (!done) return;
        QMetaObject::invokeMethod(
            this, [done, worked] { done(worked); }, Qt::QueuedConnection);
    });
}

/// Trouble is always told later, on the GUI thread: a read may be in the middle of painting, or of starting up.
bool Storage::use(const QString& name, const QString& format, const Access& access) {
    formats::StoredFile file(path_of(name), format);
    QStringList messages;
    try {
        access(file);
    } catch (const std::exception& error) {
        messages << QString::fromUtf8(error.what());
    }
    for (const QString& message : file.notices() + messages) {
        QMetaObject::invokeMethod(
            this, [this, message] { emit trouble(message); }, Qt::QueuedConnection);
    }
    return messages.isEmpty();
}

}  // namespace puzzlescope::ui
