// The user's folder, and the one thread that writes to it, so that a slow disk never holds up the window.
#pragma once

#include <QMap>
#include <QThreadPool>

#include "core/formats/progress/stored_file.h"
#include "ui/workers/failure.h"

namespace puzzlescope::ui {

class Storage : public QObject {
    Q_OBJECT

public:
    using Access = std::function<void(formats::StoredFile&)>;

    /// No file may have more than `most_bytes`.
    explicit Storage(QString folder, qint64 most_bytes = model::limits::file_bytes);
    /// Finishes the writes that are waiting, and tries once more those that failed.
    ~Storage() override;

    [[nodiscard]] QString path_of(const QString& name) const { return folder_ + '/' + name; }

    /// Uses a small file at once.
    void read(const QString& name, const QString& format, const Access& access);
    /// Uses a file on the writing thread, in order, and then calls `done` on this one.
    ///
    /// A file's last write is tried again, with every later write of any file, until it works. So `access` has to save
    /// all that is waiting for its file at the time, and not only what was new when it was made.
    void write(const QString& name, const QString& format, Access access, std::function<void()> done = {});
    /// Tries again now the writes that failed.
    void retry();

    [[nodiscard]] bool is_writing() const { return writes_waiting_ > 0; }
    /// Why some file whose name starts like this is not saved. Empty if the last write of each has worked.
    [[nodiscard]] QString fault_among(const QString& prefix) const;

    /// Waits until the writes so far have been reported on. The window paints meanwhile, but takes no input.
    void wait_for_writes();
    /// Waits for the writes so far, and does nothing else. Only for when the program is about to end.
    void finish() { writer_.waitForDone(); }

signals:
    /// A file was kept aside, or could not be read.
    void trouble(const QString& message);
    /// Why some file is not saved; empty once every such file has been.
    void unsaved_changed(const QString& message);

private:
    struct Write {
        QString name;
        QString format;
        Access access;
        std::function<void()> done;
    };

    void start(const Write& write);
    void conclude(const Write& write, const QString& fault);
    std::shared_ptr<Failure> use(const QString& name, const QString& format, const Access& access);

    // By the name of a file whose last write failed.
    QMap<QString, QString> faults_;
    QMap<QString, Write> to_retry_;

    int writes_waiting_ = 0;
    const QString folder_;
    const qint64 most_bytes_;
    QThreadPool writer_;
};

}  // namespace puzzlescope::ui
