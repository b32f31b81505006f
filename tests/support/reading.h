// What the tests of file formats share: the sample files, and a collection as one string to compare.
#pragma once

#include "core/formats/read.h"

namespace puzzlescope::test {

/// A file or folder under tests/.
QString test_path(const QString& relative);
/// Throws if it cannot be read.
QByteArray file_bytes(const QString& path);
void write_file(const QString& path, const QByteArray& bytes);

/// A line for each level: "title: " if wanted and there is one, then its picture with '/' between the rows, or
/// "line N: " and its fault.
QString summary(const model::Collection& collection, bool with_titles = true);
/// The same for a file's bytes, or the message with which it is refused.
QString summary(const QByteArray& bytes, const formats::ReadOptions& options = {});

/// Whether the text is as expected, where "…" stands for any part of a line.
bool matches(const QString& text, const QString& expected);

}  // namespace puzzlescope::test
