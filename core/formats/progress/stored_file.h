// A JSON file that the program keeps for the user. It is versioned, replaced atomically, changed under a lock, and
// never overwritten when it cannot be understood.
#pragma once

#include <functional>
#include <stdexcept>

#include <QJsonObject>
#include <QStringList>

#include "core/model/errors.h"

namespace puzzlescope::formats {

/// The file could not be read or written. what() names it and gives the system's reason.
struct StoreError : std::runtime_error {
    using runtime_error::runtime_error;
};

/// The file was left as it was, as its new contents would have been too large to read back.
struct TooLarge : StoreError {
    using StoreError::StoreError;
};

/// Thrown by a reader that cannot make sense of a file's contents.
struct Damaged : std::runtime_error {
    using runtime_error::runtime_error;
};

/// Replaces the file, or leaves it as it was and throws StoreError. Makes its folder if need be.
void write_atomically(const QString& path, const QByteArray& bytes);

/// The object in these bytes. Throws Damaged unless its "format" is this one, such as "puzzlescope-progress/1".
QJsonObject parse_stored(const QByteArray& bytes, const QString& format);

class StoredFile {
public:
    /// No more than `most_bytes` are read, and so no more are written.
    StoredFile(QString path, QString format, qint64 most_bytes = model::limits::file_bytes)
        : path_(std::move(path)), format_(std::move(format)), most_bytes_(most_bytes) {}

    /// Gives `use` the file's object, or an empty one if there is no file. A file that is newer than this program, or
    /// for which `use` throws Damaged, is renamed and noted, and `use` is given an empty object instead.
    void read(const std::function<void(const QJsonObject&)>& use);
    /// The same, and writes what `change` returns, with no other writer in between.
    void update(const std::function<QJsonObject(const QJsonObject&)>& change);
    /// For a `change` that leaves out a part which it cannot understand. Copies the file as it stands, and notes that.
    void keep_copy(const QString& cause);

    /// What the user should be told about files that were kept aside.
    [[nodiscard]] const QStringList& notices() const { return notices_; }

private:
    void keep_aside(const QString& cause);

    QString path_;
    QString format_;
    qint64 most_bytes_;
    QStringList notices_;
};

}  // namespace puzzlescope::formats
