// The user's folder, and the one thread that writes to it, so that a slow disk never holds up the window.
#pragma once

#include <QThreadPool>

#include "core/formats/progress/stored_file.h"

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
    /// Uses a file on the writing thread, in order, and then calls `done` on this one with whether that worked.
    void write(const QString& name, const QString& format, Access access, std::function<void(bool)> done = {});

signals:
    /// A file was kept aside, or could not be read or saved.
    void trouble(const QString& message);

private:
    bool use(const QString& name, const QString& format, const Access& access);

    QString folder_;
    QThreadPool writer_;
};

}  // namespace puzzlescope::ui
