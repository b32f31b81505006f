// The level list as one flat run of rows, worked out by arithmetic, so that millions of levels cost no more than ten.
#pragma once

#include <set>

#include <QAbstractListModel>

#include "ui/library/level_search.h"
#include "ui/library/library_entry.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

/// Entries are numbered with our own first, and the rest as they were added. They are shown by Section.
class LevelRows : public QAbstractListModel {
    Q_OBJECT

public:
    /// A collection's heading, one of its levels, the heading of one of its sets, or that of its section.
    struct Place {
        std::size_t entry = 0;
        std::optional<std::size_t> level{};
        std::optional<std::size_t> set{};
        bool is_section = false;
    };

    [[nodiscard]] std::size_t entry_count() const { return groups_.size(); }
    [[nodiscard]] const LibraryEntry& entry(std::size_t index) const { return groups_[index].entry; }
    [[nodiscard]] std::vector<LibraryEntry> entries_as_listed() const;
    [[nodiscard]] std::optional<std::size_t> find(const QString& path) const;
    /// The end of its path that tells an entry from the others with its title. Empty if there are none.
    [[nodiscard]] QString distinction(std::size_t entry) const;
    /// Those under a heading, with its title.
    [[nodiscard]] model::Collection::Set levels_of(const Place& heading) const;

    /// Replaces the entry with the same path, if there is one.
    void add(LibraryEntry entry);
    void remove(std::size_t entry);
    /// Puts the entries with these paths last, in this order.
    void arrange(const QStringList& paths);

    [[nodiscard]] bool is_open(const Place& heading) const;
    void set_open(const Place& heading, bool open);
    /// Opens what holds the level.
    void reveal(std::size_t entry, std::size_t level);
    /// Closes every collection and section that does not hold this entry.
    void close_all_but(std::size_t entry);

    /// Shows only the levels that fit the text: see find_levels().
    void search(const QString& text);
    [[nodiscard]] bool is_searching() const { return search_.busy(); }
    /// The row of the level that the search names in full, or else of its first. -1 if it has found none.
    [[nodiscard]] int best_match() const;

    [[nodiscard]] Place place_of(int row) const;
    /// -1 if it is not shown.
    [[nodiscard]] int row_of(std::size_t entry, std::size_t level) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Group {
        LibraryEntry entry;
        bool open = false;
        std::set<std::size_t> open_sets{};
        std::optional<LevelMatches> matches{};
    };
    /// A heading, or consecutive levels. Where there are matches, `first.level` counts in those.
    struct Run {
        int row;
        Place first;
        int size;
    };

    void change(const std::function<void()>& edit);
    /// The numbers of the entries, from the top of the list down.
    [[nodiscard]] std::vector<std::size_t> listed_order() const;
    void list_runs();
    void list_runs_of(std::size_t entry);
    void add_run(const Place& first, std::size_t size);
    [[nodiscard]] QString title_at(const Place& place) const;

    std::vector<Group> groups_;
    std::set<Section> open_sections_;
    std::vector<Run> runs_;
    QString search_text_;
    Errand search_;
};

}  // namespace puzzlescope::ui
