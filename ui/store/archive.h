// The files of every level's progress, with the changes that have not reached them yet. Safe from any thread.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "core/formats/progress/progress.h"

namespace puzzlescope::ui {

using ProgressPtr = std::shared_ptr<const formats::Progress>;

/// Reading progress means replaying it, so that is for workers.
class Archive {
public:
    struct Reading {
        ProgressPtr progress;
        std::uint64_t changes = 0;  ///< How many changes had been asked for, which tells the later of two readings.
        QStringList notices{};      ///< For the user.
    };

    explicit Archive(QString folder) : folder_(std::move(folder)) {}

    /// A damaged file is kept aside. One with damaged entries is copied aside, and goes on without them.
    [[nodiscard]] Reading read(const model::PuzzlePtr& puzzle) const;
    /// Changes nothing, and passes over what is damaged. `key` is the puzzle's formats::content_key().
    [[nodiscard]] formats::Progress peek(const model::Puzzle& puzzle, const QString& key) const;

private:
    friend class ProgressStore;
    using Updates = std::vector<std::shared_ptr<const formats::ProgressUpdate>>;

    static constexpr const char* subfolder = "progress/";
    static QString file_of(const QString& key) { return subfolder + key + ".json"; }
    /// Applies the updates to the file, and returns what it then holds.
    static formats::Progress merge(const model::Puzzle& puzzle, const Updates& updates, formats::StoredFile& file);

    void add(const QString& key, formats::ProgressUpdate update);
    [[nodiscard]] std::pair<Updates, std::uint64_t> unsaved(const QString& key) const;
    /// If this throws, the changes stay, and go with the next write. Either way, `result` is the level's progress.
    void write(const model::Puzzle& puzzle, const QString& key, formats::StoredFile& file, Reading& result);
    void drop_written(const QString& key, std::size_t count);

    const QString folder_;
    mutable std::mutex mutex_;
    std::map<QString, Updates> unsaved_;
    std::uint64_t changes_ = 0;
};

using ArchivePtr = std::shared_ptr<const Archive>;

}  // namespace puzzlescope::ui
