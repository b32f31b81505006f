#include "tests/support/reading.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace puzzlescope::test {

QString test_path(const QString& relative) {
    return QDir(TESTS_FOLDER).filePath(relative);
}

QByteArray file_bytes(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) throw std::runtime_error("cannot read " + path.toStdString());
    return file.readAll();
}

void write_file(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        throw std::runtime_error("cannot write " + path.toStdString());
    }
}

QString summary(const model::Collection& collection, bool with_titles) {
    QStringList lines;
    for (std::size_t index = 0; index < collection.size(); ++index) {
        const model::Level level = collection.level(index);
        QStringList rows;
        if (level.fault) {
            rows << QString::fromStdString(formats::locate({}, *level.fault));
        } else {
            for (const std::string& row : level.puzzle->picture(level.puzzle->start())) rows << row.c_str();
        }
        lines << QString::fromStdString(with_titles && !level.title.empty() ? level.title + ": " : "") + rows.join('/');
    }
    return lines.join('\n');
}

QString summary(const QByteArray& bytes, const formats::ReadOptions& options) {
    try {
        return summary(*formats::read_bytes(bytes, options));
    } catch (const formats::ReadError& error) {
        return QString("refused: ") + error.what();
    }
}

bool matches(const QString& text, const QString& expected) {
    const QString pattern = QRegularExpression::escape(expected).replace("\\…", "[^\n]*");
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern)).match(text).hasMatch();
}

}  // namespace puzzlescope::test
