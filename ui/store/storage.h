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

    explicit Storage(QString folder);
    /// Finishes the writes that are waiting.
    ~Storage() override;

    [[nodiscard]] QString path_of(const QString& name) const { return folder_ + '/' + name; }

    /// Uses a small file at once.
    void read(const QString& name, const QString& format, const Access& access);
    /// Uses a file on the writing thread, in order, and then calls `done` on this one.
    void write(const QString& name, const QString& format, Access access, std::function<void()> done = {});
    /// Waits for the writes so far. Only for when the program is about to end.
    void finish() { writer_.waitForDone(); }

signals:
    /// A file was kept aside, or could not be read.
    void trouble(const QString& message);
    /// Why some file is not saved; empty once every such file has been.
    void unsaved_changed(const QString& message);

private:
    std::shared_ptr<Failure> use(const QString& name, const QString& format, const Access& access);
    void note_write(const QString& name, const QString& fault);

    QMap<QString, QString> faults_;  ///< By the name of the file whose last write failed.

    QString folder_;
    QThreadPool writer_;
};

}  // namespace puzzlescope::ui
