#include "tests/support/solutions.h"

#include <QDir>

#include "core/formats/progress/stored_file.h"
#include "tests/support/reading.h"

namespace puzzlescope::test {

QString copy_solution(const QString& sample, const QString& folder, const Edits& edits) {
    const QFileInfo solution(test_path("own/samples/" + sample));
    for (const QFileInfo& beside : solution.dir().entryInfoList(QDir::Files)) {
        const bool is_solution = beside.fileName() == solution.fileName();
        if (!is_solution && beside.baseName() == solution.baseName()) continue;  // The same in another language.
        QByteArray text = file_bytes(beside.filePath());
        for (const auto& [old, replacement] : is_solution ? edits : Edits()) {
            if (!text.contains(old)) throw std::runtime_error("the sample has no " + old.toStdString());
            text.replace(text.indexOf(old), old.size(), replacement);
        }
        formats::write_atomically(folder + '/' + beside.fileName(), text);
    }
    return folder + '/' + solution.fileName();
}

}  // namespace puzzlescope::test
