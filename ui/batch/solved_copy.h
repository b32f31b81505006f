// A copy of a collection with the solutions that are known for it, for other programs and other people.
#pragma once

#include <QCoreApplication>

#include "ui/library/library_entry.h"
#include "ui/store/progress_store.h"

namespace puzzlescope::ui {

class SolvedCopy {
    Q_DECLARE_TR_FUNCTIONS(SolvedCopy)

public:
    /// Writes .sok if the path ends so, and otherwise the native format. Each level keeps the solutions of its file,
    /// and gains the saved ones that are best in some metric, with help and without. Returns what to tell the user, or
    /// throws std::runtime_error with the file unchanged. For a worker.
    static QString write(const LibraryEntry& entry, const model::Collection::Set& levels, const Archive& archive,
                         const QString& path);

private:
    static void add_saved_solutions(model::Level& level, const Archive& archive);
};

}  // namespace puzzlescope::ui
