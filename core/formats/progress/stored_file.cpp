#include "core/formats/progress/stored_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QLockFile>
#include <QSaveFile>
#include <QThread>

namespace puzzlescope::formats {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(StoredFile)
};

[[noreturn]] void fail_to_save(const QString& path, const QString& reason) {
    throw StoreError(Text::tr("Could not save %1: %2").arg(QDir::toNativeSeparators(path), reason).toStdString());
}

void make_folder_for(const QString& path) {
    if (!QFileInfo(path).dir().mkpath(".")) fail_to_save(path, Text::tr("its folder cannot be made"));
}

/// "NAME.kept", then "NAME.kept-2" and so on.
QString kept_name(const QString& path, int number) {
    return number == 1 ? path + ".kept" : path + ".kept-" + QString::number(number);
}

QByteArray content_of(const QString& path) {
    QFile file(path);
    if (file.open(QFile::ReadOnly)) return file.readAll();
    throw StoreError(
        Text::tr("Could not read %1: %2").arg(QDir::toNativeSeparators(path), file.errorString()).toStdString());
}

}  // namespace

void write_atomically(const QString& path, const QByteArray& bytes) {
    // Windows replaces no file that is open, as one is for a moment in another window or a virus scanner.
    constexpr int most_attempts = 5;
    constexpr unsigned long milliseconds_between = 40;
    make_folder_for(path);
    for (int attempt = 1;; ++attempt) {
        QSaveFile file(path);
        // On a full disk, Qt 6.4's commit() misses the failure of its own flush and puts an empty file in place.
        if (file.open(QFile::WriteOnly) && file.write(bytes) == bytes.size() && file.flush() && file.commit()) return;
        if (file.error() != QFile::RenameError || attempt == most_attempts) fail_to_save(path, file.errorString());
        QThread::msleep(milliseconds_between);
    }
}

QJsonObject parse_stored(const QByteArray& bytes, const QString& format) {
    QJsonParseError error{};
    QJsonObject object = QJsonDocument::fromJson(bytes, &error).object();
    if (error.error != QJsonParseError::NoError) {
        const qsizetype line = bytes.left(error.offset).count('\n') + 1;
        throw Damaged(Text::tr("it is damaged at line %1 (%2)").arg(line).arg(error.errorString()).toStdString());
    }
    const QString found = object.value("format").toString();
    if (found == format) return object;
    const bool newer = found.section('/', 0, 0) == format.section('/', 0, 0) &&
                       found.section('/', 1).toInt() > format.section('/', 1).toInt();
    const QString cause =
        newer ? Text::tr("it was written by a newer Puzzlescope") : Text::tr("it is not in the format %1").arg(format);
    throw Damaged(cause.toStdString());
}

void StoredFile::read(const std::function<void(const QJsonObject&)>& use) {
    const QFileInfo file(path_);
    if (!file.exists()) return use({});
    try {
        if (file.size() > most_bytes_) throw Damaged("it is past the limit of 256 MB");
        use(parse_stored(content_of(path_), format_));
    } catch (const Damaged& damage) {
        keep_aside(damage.what());
        use({});
    }
}

void StoredFile::update(const std::function<QJsonObject(const QJsonObject&)>& change) {
    constexpr int lock_milliseconds = 5000;
    make_folder_for(path_);
    QLockFile lock(path_ + ".lock");
    if (!lock.tryLock(lock_milliseconds)) {
        fail_to_save(path_, lock.error() == QLockFile::LockFailedError
                                ? Text::tr("another program has it locked")
                                : Text::tr("the disk is full, or the folder is read-only"));
    }
    QJsonObject object;
    read([&](const QJsonObject& old) { object = change(old); });
    object["format"] = format_;
    const QByteArray bytes = QJsonDocument(object).toJson();
    if (bytes.size() > most_bytes_) {
        const QString problem = Text::tr("A change to %1 was not saved, as it would take the file past 256 MB.");
        throw TooLarge(problem.arg(QDir::toNativeSeparators(path_)).toStdString());
    }
    write_atomically(path_, bytes);
}

void StoredFile::keep_copy(const QString& cause) {
    const QByteArray bytes = content_of(path_);
    // If the write that follows fails, it is tried again, and that must not make a copy each time.
    const auto holds_other_bytes = [&](const QString& path) {
        const QFileInfo file(path);
        return file.exists() && (file.size() != bytes.size() || content_of(path) != bytes);
    };
    int number = 1;
    while (holds_other_bytes(kept_name(path_, number))) ++number;
    const QString kept = kept_name(path_, number);
    if (QFile::exists(kept)) return;
    write_atomically(kept, bytes);
    notices_ << Text::tr("Could not read a part of %1: %2. The rest is in use, and the whole is kept as %3.")
                    .arg(QDir::toNativeSeparators(path_), cause, QFileInfo(kept).fileName());
}

void StoredFile::keep_aside(const QString& cause) {
    int number = 1;
    while (QFile::exists(kept_name(path_, number))) ++number;
    const QString kept = kept_name(path_, number);
    const QString problem = Text::tr("Could not read %1: %2.").arg(QDir::toNativeSeparators(path_), cause);
    if (!QFile::rename(path_, kept)) throw StoreError(Text::tr("%1 It is left as it is.").arg(problem).toStdString());
    notices_ << Text::tr("%1 It is kept as %2.").arg(problem, QFileInfo(kept).fileName());
}

}  // namespace puzzlescope::formats
