// A JSON file that the program keeps for the user. It is versioned, replaced atomically, changed under a lock, and
// never overwritten when it cannot be understood.
#pragma once

#include <functional>
#include <stdexcept>

#include <QJsonObject>
#include <QStringList>

namespace puzzlescope::formats {

/// The file could not be read or written. what() names it and gives the system's reason.
struct StoreError : std::runtime_error {
    using runtime_error::runtime_error;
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
    StoredFile(QString path, QString format) : path_(std::move(path)), format_(std::move(format)) {}

    /// Gives `use` the file's object, or an empty one if there is no file. A file that is newer than this program, or
    /// for which `use` throws Damaged, is renamed and noted, and `use` is given an empty object instead.
    void read(const std::function<void(const QJsonObject&)>& use);
    /// The same, and writes what `change` returns, with no other writer in between.
    void update(const std::function<QJsonObject(const QJsonObject&)>& change);

    /// What the user should be told about files that were kept aside.
    [[nodiscard]] const QStringList& notices() const { return notices_; }

private:
    void keep_aside(const QString& cause);

    QString path_;
    QString format_;
    QStringList notices_;
};

}  // namespace puzzlescope::formats
