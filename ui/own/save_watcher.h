// Notices that a file may have been saved, however that was done: in place, by renaming another onto it, or by
// replacing a folder that it is in.
#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace puzzlescope::ui {

class SaveWatcher final : public QObject {
    Q_OBJECT

public:
    SaveWatcher();

    /// Absolute paths, in place of those before.
    void watch(QStringList files);

signals:
    /// Something has changed in or near one of the files, and has had a moment to settle.
    void changed();

private:
    void renew();

    QStringList files_;
    QFileSystemWatcher watcher_;
    QTimer settling_;
};

}  // namespace puzzlescope::ui
