#include "ui/own/save_watcher.h"

#include <QFileInfo>

namespace puzzlescope::ui {

SaveWatcher::SaveWatcher() {
    // An editor may save in several steps: empty the file and fill it, or write another and rename it.
    constexpr int settling_milliseconds = 150;
    settling_.setSingleShot(true);
    settling_.setInterval(settling_milliseconds);
    connect(&settling_, &QTimer::timeout, this, [this] {
        renew();
        emit changed();
    });
    for (const auto signal : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged}) {
        connect(&watcher_, signal, this, [this] {
            if (!settling_.isActive()) settling_.start();
        });
    }
}

void SaveWatcher::watch(QStringList files) {
    files_ = std::move(files);
    renew();
}

/// A watch stays with a file or folder that is moved away, and only the folder above shows that another has taken its
/// place. So every folder on the way is watched, and all are looked up by name again after each change.
void SaveWatcher::renew() {
    const QStringList watched = watcher_.files() + watcher_.directories();
    if (!watched.empty()) watcher_.removePaths(watched);
    QStringList wanted;
    for (const QString& file : files_) {
        for (QString path = file; !wanted.contains(path); path = QFileInfo(path).path()) wanted.prepend(path);
    }
    wanted.removeIf([](const QString& path) { return !QFileInfo(path).isReadable(); });
    if (!wanted.empty()) watcher_.addPaths(wanted);
}

}  // namespace puzzlescope::ui
