// File names as the system has them. Qt takes every name for UTF-8, and cannot open one that is not.
#pragma once

#include <filesystem>

#include <QFile>

namespace puzzlescope::formats {

/// A byte that is not UTF-8 becomes a lone surrogate, as in Python's PEP 383. The functions here turn it back.
QString path_from_bytes(std::string_view bytes);
QString path_from_system(const std::filesystem::path& path);
std::filesystem::path system_path(const QString& path);
/// The name to give another program. On Windows it is UTF-8, with backslashes.
std::string native_bytes(const QString& path);

QString absolute_path(const QString& path);
/// Among Qt's resources too.
bool path_exists(const QString& path);
bool is_folder(const QString& path);

/// Opens the file for reading. Returns the system's reason if it cannot, and otherwise nothing.
std::string open_path(QFile& file, const QString& path);

}  // namespace puzzlescope::formats
