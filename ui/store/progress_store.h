// Every level's progress. Reading it means replaying it, so that is done on workers, and saving on the writing thread.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include <QObject>

#include "core/formats/progress/progress.h"
#include "ui/store/storage.h"

namespace puzzlescope::ui {

using ProgressPtr = std::shared_ptr<const formats::Progress>;

/// What the level list shows of a level's progress.
struct Record {
    enum class Standing : std::uint8_t { unsolved, helped, own };

    Standing standing = Standing::unsolved;
    Cost cost = 0;  ///< Of the player's own best solution, or else of the best with help. In the default metric.

    static Record of(const model::Puzzle& puzzle, const formats::Progress& progress);
    bool operator==(const Record&) const = default;
};

/// The files, with the changes that have not reached them yet. Safe from any thread.
class Archive {
public:
    struct Reading {
        ProgressPtr progress;
        std::uint64_t changes = 0;  ///< How many changes had been asked for, which tells the later of two readings.
        QStringList notices{};      ///< For the user.
    };

    explicit Archive(QString folder) : folder_(std::move(folder)) {}

    /// A damaged file is kept aside.
    [[nodiscard]] Reading read(const model::PuzzlePtr& puzzle) const;
    /// Changes nothing, and takes a damaged file for none. `key` is the puzzle's formats::content_key().
    [[nodiscard]] formats::Progress peek(const model::Puzzle& puzzle, const QString& key) const;

private:
    friend class ProgressStore;
    using Updates = std::vector<std::shared_ptr<const formats::ProgressUpdate>>;

    void add(const QString& key, formats::ProgressUpdate update);
    [[nodiscard]] std::pair<Updates, std::uint64_t> unsaved(const QString& key) const;
    /// If this throws, the changes stay, and go with the next write.
    void write(const model::Puzzle& puzzle, const QString& key, formats::StoredFile& file, Reading& result);

    const QString folder_;
    mutable std::mutex mutex_;
    std::map<QString, Updates> unsaved_;
    std::uint64_t changes_ = 0;
};

using ArchivePtr = std::shared_ptr<const Archive>;

class ProgressStore : public QObject {
    Q_OBJECT

public:
    explicit ProgressStore(Storage& storage);
    /// Tries once more what could not be saved.
    ~ProgressStore() override;

    [[nodiscard]] ArchivePtr archive() const { return archive_; }

    void save(const model::PuzzlePtr& puzzle, formats::ProgressUpdate update);
    /// Whether an earlier save is still waiting for the disk.
    [[nodiscard]] bool is_saving() const { return writes_waiting_ > 0; }
    /// Of the levels that have been saved since the window opened, by their keys. These are newer than any reading.
    [[nodiscard]] const std::map<QString, Record>& records() const { return records_; }

signals:
    void changed(const QString& key, const puzzlescope::ui::Archive::Reading& reading);
    void record_changed(const QString& key, const puzzlescope::ui::Record& record);

private:
    void write(const model::PuzzlePtr& puzzle, const QString& key);

    Storage& storage_;
    std::shared_ptr<Archive> archive_;
    std::map<QString, model::PuzzlePtr> failed_;  ///< The levels whose last write failed.
    std::map<QString, Record> records_;
    int writes_waiting_ = 0;
};

}  // namespace puzzlescope::ui
