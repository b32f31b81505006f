#include "core/formats/paths.h"

#include <cerrno>

#include <QDir>
#include <QFileInfo>

#ifndef _WIN32
#include <fcntl.h>
#endif

namespace puzzlescope::formats {
namespace {

constexpr char16_t escaped_bytes = 0xdc00;

/// Of the letter that the bytes start with, or 0 if they start with none.
qsizetype utf8_length(QByteArrayView bytes) {
    for (qsizetype length = 1; length <= std::min<qsizetype>(4, bytes.size()); ++length) {
        if (bytes.first(length).isValidUtf8()) return length;
    }
    return 0;
}

}  // namespace

QString path_from_bytes(std::string_view bytes) {
    QString path;
    for (QByteArrayView rest(bytes.data(), std::ssize(bytes)); !rest.isEmpty();) {
        const qsizetype length = utf8_length(rest);
        if (length > 0) path += QString::fromUtf8(rest.first(length));
        if (length == 0) path += QChar(escaped_bytes + static_cast<unsigned char>(rest.front()));
        rest = rest.sliced(std::max<qsizetype>(length, 1));
    }
    return path;
}

#ifdef _WIN32

QString path_from_system(const std::filesystem::path& path) {
    return QString::fromStdWString(path.generic_wstring());
}

std::filesystem::path system_path(const QString& path) {
    return path.toStdWString();
}

std::string native_bytes(const QString& path) {
    return QDir::toNativeSeparators(path).toStdString();
}

#else

QString path_from_system(const std::filesystem::path& path) {
    return path_from_bytes(path.native());
}

std::filesystem::path system_path(const QString& path) {
    std::string bytes;
    for (qsizetype at = 0; at < path.size(); ++at) {
        if (path[at].isLowSurrogate()) {
            bytes += static_cast<char>(path[at].unicode() - escaped_bytes);
        } else if (path[at].isHighSurrogate()) {
            bytes += path.mid(at++, 2).toStdString();
        } else {
            bytes += QString(path[at]).toStdString();
        }
    }
    return bytes;
}

std::string native_bytes(const QString& path) {
    return system_path(path).native();
}

#endif

QString absolute_path(const QString& path) {
    std::error_code ignored;
    if (path.startsWith(':')) return path;
    return QDir::cleanPath(path_from_system(std::filesystem::absolute(system_path(path), ignored)));
}

bool path_exists(const QString& path) {
    std::error_code ignored;
    return std::filesystem::exists(system_path(path), ignored) || (path.startsWith(':') && QFileInfo::exists(path));
}

bool is_folder(const QString& path) {
    std::error_code ignored;
    return std::filesystem::is_directory(system_path(path), ignored);
}

std::string open_path(QFile& file, const QString& path) {
#ifndef _WIN32
    if (!path.isValidUtf16()) {
        const int descriptor = ::open(system_path(path).c_str(), O_RDONLY | O_CLOEXEC);
        if (descriptor < 0) return std::generic_category().message(errno);
        return file.open(descriptor, QFile::ReadOnly, QFile::AutoCloseHandle) ? "" : file.errorString().toStdString();
    }
#endif
    file.setFileName(path);
    return file.open(QFile::ReadOnly) ? "" : file.errorString().toStdString();
}

}  // namespace puzzlescope::formats
