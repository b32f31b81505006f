// Which collections are open and which level is current: opening, pasting, stepping through, and remembering.
#pragma once

#include <atomic>

#include "core/formats/read.h"
#include "ui/library/level_rows.h"
#include "ui/library/settings.h"

namespace puzzlescope::ui {

/// Reading happens on workers. Whatever fails leaves the current level as it was.
class Library : public QObject {
    Q_OBJECT

public:
    Library(LevelRows& rows, Storage& storage, Settings& state);

    /// Lists our own collections and the folders that were added, and goes back to the level that was left.
    void restore();

    /// A file or a folder, at a level counted from 0, or else at its first sound one.
    void open(const QString& path, std::optional<std::size_t> level = {});
    /// Levels that have no file yet, such as pasted or generated ones. They are given one in the user's folder.
    void adopt(std::function<model::CollectionPtr(const formats::ReadOptions&)> make);
    void forget(const QString& path);
    void cancel() { opening_.cancel(); }
    /// From 0 to 1, while something is being opened.
    [[nodiscard]] std::optional<double> progress() const;

    void select(const Shelf& shelf, std::size_t index);
    /// To the next sound level, or with -1 the one before, going on into the neighbouring collection.
    void step(int direction);

    [[nodiscard]] const Shelf& shelf() const { return shelf_; }
    [[nodiscard]] std::size_t index() const { return index_; }
    [[nodiscard]] const model::Level& level() const { return level_; }
    [[nodiscard]] QStringList recent_files() const { return state_.list("recent"); }

signals:
    void level_changed();
    void opening_began();
    void trouble(const QString& message);

private:
    struct Opened {
        Shelf shelf;
        std::optional<std::size_t> level;
        QString complaint{};
    };

    void start(std::function<Opened(formats::ReadOptions)> read);
    void finish(const Opened& opened);
    bool show(const Shelf& shelf, std::size_t index);

    LevelRows& rows_;
    Storage& storage_;
    Settings& state_;
    Shelf shelf_;
    std::size_t index_ = 0;
    model::Level level_;
    Errand opening_;
    Errand restoring_;
    std::shared_ptr<std::atomic<double>> progress_;
};

}  // namespace puzzlescope::ui
