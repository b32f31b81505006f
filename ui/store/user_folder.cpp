#include "ui/store/user_folder.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace puzzlescope::ui {
namespace {

QString private_folder;
QString last_folder;

}  // namespace

void UserFolder::set_up(const QString& our_folder, const QStringList& recent_files) {
    private_folder = QDir(our_folder).absolutePath() + '/';
    last_folder.clear();
    for (auto file = recent_files.rbegin(); file != recent_files.rend(); ++file) note_file(*file);
}

void UserFolder::note_file(const QString& path) {
    const QString folder = QFileInfo(path).absolutePath();
    if (!path.startsWith(':') && !(folder + '/').startsWith(private_folder)) last_folder = folder;
}

QString UserFolder::path(const QString& file_name) {
    QString folder = last_folder;
    if (folder.isEmpty() || !QFileInfo(folder).isDir())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    if (!QFileInfo(folder).isDir()) folder = QDir::homePath();
    return file_name.isEmpty() ? folder : QDir(folder).filePath(file_name);
}

QString as_file_name(const QString& title) {
    constexpr qsizetype longest = 60;
    static const QRegularExpression unsafe(R"(^[. ]+|[^\w .,()'+=-])", QRegularExpression::UseUnicodePropertiesOption);
    // Windows takes these for devices, whatever ending follows.
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$)))",
                                           QRegularExpression::CaseInsensitiveOption);
    return QString(title).replace(unsafe, " ").simplified().left(longest).trimmed().replace(device, "\\1_");
}

}  // namespace puzzlescope::ui
