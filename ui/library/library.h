// Which collections are open and which level is current: opening, pasting, stepping through, and remembering.
#pragma once

#include <atomic>
#include <map>

#include "ui/library/level_rows.h"
#include "ui/library/origin.h"
#include "ui/store/progress_store.h"
#include "ui/store/settings.h"
#include "ui/view.h"

namespace puzzlescope::ui {

/// Reading happens on workers. Whatever fails leaves the current level as it was.
class Library : public QObject {
    Q_OBJECT

public:
    using LegendTaker = std::function<void(const QString&)>;

    Library(LevelRows& rows, Storage& storage, Settings& state, ArchivePtr archive);

    /// Lists our own collections and the files and folders that were opened, and goes back to the level that was left.
    void restore();

    /// A file or a folder, at a level counted from 0, or else at its first sound one.
    void open(const QString& path, std::optional<std::size_t> level = {});
    /// Adds these files or folders to the list, and leaves the current level as it is.
    void list(QStringList paths);
    /// Levels that have no file yet, such as pasted or generated ones. They are given one in the user's folder.
    void adopt(std::function<model::CollectionPtr(const formats::ReadOptions&)> make);
    /// The file that was open when the window was last left, at this level.
    void reopen(std::size_t level);
    /// Reads the current collection again with an option of the readers set, or without a value unset. For a file, that
    /// is remembered. The option "goal-file" takes a path, and sets "goal" to the board in that file.
    void choose(const QString& option, const QString& value);
    /// Asks for another legend for the current collection.
    void review_legend();
    void forget(const QString& path);
    void cancel();
    /// From 0 to 1, while something is being opened.
    [[nodiscard]] std::optional<double> progress() const;

    void select(const LibraryEntry& entry, std::size_t index);
    /// The same, at once, for a level that has been built already.
    void take_up(const LibraryEntry& entry, std::size_t index, const model::Level& level);
    /// To the next sound level, or with -1 the one before, going on into the neighbouring collection.
    void step(int direction);
    /// To the next level of the collection that is not solved, looking from `first` on and round the end.
    void to_unsolved(const LibraryEntry& entry, std::size_t first);
    /// Whether a level has been asked for and is still being built.
    [[nodiscard]] bool is_turning() const { return turning_.busy(); }
    /// Whether what was open last time is still being read.
    [[nodiscard]] bool is_restoring() const { return restoring_.busy() || relisting_.busy(); }

    [[nodiscard]] const LibraryEntry& entry() const { return now_.entry; }
    [[nodiscard]] std::size_t index() const { return now_.index; }
    [[nodiscard]] const model::Level& level() const { return now_.level; }
    /// The current level as the views want it, but for the position.
    [[nodiscard]] LevelContext context() const;
    [[nodiscard]] QStringList recent_files() const { return state_.list("recent"); }

signals:
    void level_changed();
    void opening_began();
    void opened();
    /// Another file or level has been asked for, so the trouble with the last no longer matters.
    void moved_on();
    void all_solved();
    /// What was asked for could not be opened.
    void trouble(const QString& message);
    /// About what has been opened.
    void warning(const QString& message);
    /// A grid could not be read. `accept` opens it with a legend, as --legend takes it.
    void legend_wanted(const QString& name, const puzzlescope::formats::UnknownGrid& grid,
                       const puzzlescope::ui::Library::LegendTaker& accept);

private:
    struct Spot {
        LibraryEntry entry;
        std::size_t index = 0;
        model::Level level{};
    };

    struct Listing {
        std::vector<LibraryEntry> entries;
        QStringList faults;  ///< Of the files that could not be read.
    };

    /// Work for an errand.
    [[nodiscard]] std::function<Listing(const std::stop_token&)> reader_of(const QStringList& paths) const;
    /// One place on from `spot`, without building its level. Says whether there is one.
    static bool advance(Spot& spot, int direction, const std::vector<LibraryEntry>& entries);
    [[nodiscard]] Origin origin_of(const QString& path) const;
    void start(Origin origin, std::optional<std::size_t> level, bool asks_for_legend = false);
    void take_goal_from(const QString& path);
    void finish(const Opened& opened);
    void ask_for_legend(const Opened& opened, const formats::UnknownGrid& grid);
    void restore_files(const QString& except);
    /// Lists files and folders that are remembered already, each in its old place.
    void list_again(Errand& errand, const QStringList& paths);
    /// The collection that was left is listed by being opened. If that is about to be given up, this lists it instead.
    void list_left_collection();
    void remember(const LibraryEntry& entry);
    /// `find` runs on a worker, as building a level replays the solutions that come with it.
    void turn(std::function<std::optional<Spot>(const std::stop_token&)> find);
    void show(Spot spot);

    LevelRows& rows_;
    Storage& storage_;
    Settings& state_;
    Settings readings_;                  ///< The choices for each file, by its path.
    std::map<QString, Origin> adopted_;  ///< By the path of our copy.
    ArchivePtr archive_;
    Spot now_;
    Spot aim_;  ///< Of the latest step, which the next one goes on from even if it is not there yet.
    Errand turning_;
    Errand opening_;
    QString left_path_;  ///< While the collection that was open last time is being opened.
    Errand restoring_;
    Errand relisting_;
    Errand listing_;
    std::shared_ptr<std::atomic<double>> progress_;
};

}  // namespace puzzlescope::ui
