// Every level's progress, read when it is first wanted and saved in the background.
#pragma once

#include <map>

#include "core/formats/progress/progress.h"
#include "ui/library/storage.h"

namespace puzzlescope::ui {

class ProgressStore : public QObject {
    Q_OBJECT

public:
    explicit ProgressStore(Storage& storage) : storage_(storage) {}

    /// As last seen by this window.
    const formats::Progress& known(const model::PuzzlePtr& puzzle);
    /// With what other windows have saved since.
    const formats::Progress& reload(const model::PuzzlePtr& puzzle);
    void save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update);
    /// Whether an earlier save of this level is still waiting for the disk.
    [[nodiscard]] bool is_saving(const model::PuzzlePtr& puzzle) {
        return entries_[formats::content_key(puzzle)].writes_waiting > 0;
    }

signals:
    void solutions_changed();

private:
    struct Entry {
        formats::Progress progress;
        int writes_waiting = 0;
        bool write_failed = false;  ///< Then this is the only copy, and its solutions go with the next write too.
    };

    void read(const model::Puzzle& puzzle, const QString& key);

    Storage& storage_;
    std::map<QString, Entry> entries_;
};

}  // namespace puzzlescope::ui
