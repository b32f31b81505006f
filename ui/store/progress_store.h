// Saves every level's progress on the writing thread, and tells the window what has changed.
#pragma once

#include <QTimer>

#include "ui/store/archive.h"
#include "ui/store/plan_inbox.h"
#include "ui/store/storage.h"

namespace puzzlescope::ui {

/// What the level list shows of a level's progress.
struct Record {
    enum class Standing : std::uint8_t { unsolved, helped, unassisted };

    Standing standing = Standing::unsolved;
    Cost cost = 0;  ///< Of the best unassisted solution, or else of the best with help. In the default metric.

    static Record of(const model::Puzzle& puzzle, const formats::Progress& progress);
    bool operator==(const Record&) const = default;
};

class ProgressStore : public QObject {
    Q_OBJECT

public:
    explicit ProgressStore(Storage& storage);
    /// Saves the plans that are still in the inbox.
    ~ProgressStore() override;

    [[nodiscard]] ArchivePtr archive() const { return archive_; }
    /// Where searches leave their plans. See PlanKeeper.
    [[nodiscard]] const std::shared_ptr<PlanInbox>& inbox() const { return inbox_; }

    void save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update);
    /// Starts the writing of all that is held back anywhere, and of all that failed before.
    void flush();

    /// Whether an earlier save is still waiting for the disk.
    [[nodiscard]] bool is_writing() const { return storage_.is_writing(); }
    /// The same, or whether a plan is about to be.
    [[nodiscard]] bool is_saving() const { return is_writing() || !inbox_->is_empty(); }
    /// Why some progress is not on the disk. Empty if the last write for each level has worked.
    [[nodiscard]] QString fault() const { return storage_.fault_among(Archive::subfolder); }
    /// Of the levels that have been saved since the window opened, by their keys. These are newer than any reading.
    [[nodiscard]] const std::map<QString, Record>& records() const { return records_; }

signals:
    /// Whoever holds back a change for a moment should save it now.
    void flushing();
    void changed(const QString& key, const puzzlescope::ui::Archive::Reading& reading);
    void record_changed(const QString& key, const puzzlescope::ui::Record& record);

private:
    void empty_inbox();
    void announce(const model::Puzzle& puzzle, const QString& key, const Archive::Reading& reading);

    Storage& storage_;
    std::shared_ptr<Archive> archive_;
    std::shared_ptr<PlanInbox> inbox_;
    QTimer inbox_pause_;  ///< A search may better its plan a thousand times a second.
    std::map<QString, Record> records_;
};

}  // namespace puzzlescope::ui
