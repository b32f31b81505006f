// Where file dialogs start: where the user last opened or saved something, but never inside our own folder.
#pragma once

#include <QStringList>

namespace puzzlescope::ui {

class UserFolder {
public:
    /// `recent_files` has the latest first.
    static void set_up(const QString& our_folder, const QStringList& recent_files);
    static void note_file(const QString& path);

    /// The folder, or a file of this name in it.
    static QString path(const QString& file_name = {});
};

/// As much of a title as can be a file's name on any system.
QString as_file_name(const QString& title);

}  // namespace puzzlescope::ui
