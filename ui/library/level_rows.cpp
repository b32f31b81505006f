#include "ui/library/level_rows.h"

#include <QDir>

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {
namespace {

std::vector<std::size_t> find_matches(const LibraryEntry& entry, const QString& text, const std::stop_token& stop) {
    const bool all = entry.title().contains(text, Qt::CaseInsensitive);
    const std::size_t number = text.toULongLong();
    std::vector<std::size_t> matches;
    for (std::size_t index = 0; index < entry.collection->size() && !stop.stop_requested(); ++index) {
        if (all || index + 1 == number ||
            QString::fromStdString(entry.collection->title_of(index)).contains(text, Qt::CaseInsensitive)) {
            matches.push_back(index);
        }
    }
    return matches;
}

}  // namespace

std::vector<LibraryEntry> LevelRows::entries() const {
    std::vector<LibraryEntry> all(groups_.size());
    std::ranges::transform(groups_, all.begin(), &Group::entry);
    return all;
}

QString LevelRows::distinction(std::size_t index) const {
    const LibraryEntry& own = entry(index);
    if (own.is_built_in()) return {};
    QStringList namesakes;
    for (const Group& group : groups_) {
        if (group.entry.path != own.path && group.entry.title() == own.title()) namesakes << group.entry.path;
    }
    if (namesakes.empty()) return {};
    // The last part of the path, a name or a folder, at which it has parted from all of them.
    int part = -1;
    const auto shares_end = [&](const QString& other) {
        return other.section('/', part) == own.path.section('/', part);
    };
    while (-part < own.path.count('/') && std::ranges::any_of(namesakes, shares_end)) --part;
    return part == -1 ? own.path.section('/', -1)
                      : tr("in %1").arg(QDir::toNativeSeparators(own.path.section('/', part, -2)));
}

model::Collection::Set LevelRows::levels_of(const Place& heading) const {
    const LibraryEntry& owner = entry(heading.entry);
    if (heading.set) return owner.collection->sets[*heading.set];
    return {owner.title().toStdString(), 0, owner.collection->size()};
}

std::optional<std::size_t> LevelRows::find(const QString& path) const {
    for (std::size_t index = 0; index < groups_.size(); ++index) {
        if (entry(index).path == path) return index;
    }
    return std::nullopt;
}

void LevelRows::add(LibraryEntry entry) {
    change([&] {
        const std::size_t index = find(entry.path).value_or(groups_.size());
        groups_.resize(std::max(groups_.size(), index + 1));
        groups_[index] = {std::move(entry)};
    });
    if (!search_text_.isEmpty()) search(search_text_);
}

void LevelRows::remove(std::size_t entry) {
    change([&] { groups_.erase(groups_.begin() + static_cast<std::ptrdiff_t>(entry)); });
    if (!search_text_.isEmpty()) search(search_text_);
}

void LevelRows::arrange(const QStringList& paths) {
    change([&] {
        std::ranges::stable_sort(groups_, {}, [&](const Group& group) { return paths.indexOf(group.entry.path); });
    });
    if (!search_text_.isEmpty()) search(search_text_);
}

bool LevelRows::is_open(const Place& heading) const {
    const Group& group = groups_[heading.entry];
    return heading.set ? group.open_sets.contains(*heading.set) : group.open || group.matches;
}

void LevelRows::set_open(const Place& heading, bool open) {
    Group& group = groups_[heading.entry];
    if (open == (heading.set ? is_open(heading) : group.open)) return;
    change([&] {
        if (!heading.set) {
            group.open = open;
        } else if (group.open_sets.erase(*heading.set) == 0) {
            group.open_sets.insert(*heading.set);
        }
    });
}

void LevelRows::reveal(std::size_t index, std::size_t level) {
    set_open({index}, true);
    if (const std::optional<std::size_t> set = entry(index).set_of(level)) set_open({.entry = index, .set = set}, true);
}

void LevelRows::search(const QString& text) {
    search_text_ = text.trimmed();
    if (search_text_.isEmpty()) {
        search_.cancel();
        return change([&] {
            for (Group& group : groups_) group.matches.reset();
        });
    }
    const auto show = [this](std::vector<Matches> found) {
        change([&] {
            for (std::size_t index = 0; index < found.size(); ++index) groups_[index].matches = std::move(found[index]);
        });
    };
    search_.start(
        [entries = entries(), wanted = search_text_](const std::stop_token& stop) {
            std::vector<Matches> found;
            found.reserve(entries.size());
            for (const LibraryEntry& searched : entries) found.push_back(find_matches(searched, wanted, stop));
            return found;
        },
        show,
        [this, show](const QString& cause) {
            report_failure(tr("The levels could not be searched: %1"), cause);
            show(std::vector<Matches>(groups_.size()));
        });
}

void LevelRows::change(const std::function<void()>& edit) {
    beginResetModel();
    edit();
    list_runs();
    endResetModel();
}

void LevelRows::list_runs() {
    runs_.clear();
    const auto add_run = [&](const Place& first, std::size_t size) {
        runs_.push_back({rowCount(), first, static_cast<int>(size)});
    };
    for (std::size_t index = 0; index < groups_.size(); ++index) {
        const Group& group = groups_[index];
        const std::vector<model::Collection::Set>& sets = group.entry.collection->sets;
        if (group.matches && group.matches->empty()) continue;
        add_run({index}, 1);
        if (group.matches) {
            add_run({index, 0}, group.matches->size());
        } else if (group.open && sets.empty()) {
            add_run({index, 0}, group.entry.collection->size());
        } else if (group.open) {
            for (std::size_t set = 0; set < sets.size(); ++set) {
                if (!sets[set].title.empty()) add_run({.entry = index, .set = set}, 1);
                if (sets[set].title.empty() || group.open_sets.contains(set))
                    add_run({index, sets[set].first}, sets[set].size);
            }
        }
    }
}

LevelRows::Place LevelRows::place_of(int row) const {
    const Run& run = *std::prev(std::ranges::upper_bound(runs_, row, {}, &Run::row));
    if (!run.first.level) return run.first;
    const std::size_t nth = *run.first.level + static_cast<std::size_t>(row - run.row);
    const std::optional<Matches>& matches = groups_[run.first.entry].matches;
    return {run.first.entry, matches ? (*matches)[nth] : nth};
}

int LevelRows::row_of(std::size_t entry, std::size_t level) const {
    std::size_t nth = level;
    if (const std::optional<Matches>& matches = groups_[entry].matches) {
        const auto found = std::ranges::lower_bound(*matches, level);
        if (found == matches->end() || *found != level) return -1;
        nth = static_cast<std::size_t>(found - matches->begin());
    }
    for (const Run& run : runs_) {
        if (run.first.entry != entry || !run.first.level || nth < *run.first.level) continue;
        if (const auto along = static_cast<int>(nth - *run.first.level); along < run.size) return run.row + along;
    }
    return -1;
}

int LevelRows::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || runs_.empty() ? 0 : runs_.back().row + runs_.back().size;
}

QVariant LevelRows::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) return {};
    const Place place = place_of(index.row());
    const LibraryEntry& owner = entry(place.entry);
    QString title =
        QString::fromStdString(place.level ? owner.collection->title_of(*place.level) : levels_of(place).title);
    if (place.level) {
        // Under its set's heading, a title need not begin with the set's name.
        if (const std::optional<std::size_t> set = owner.set_of(*place.level); set && !groups_[place.entry].matches) {
            const QString prefix = QString::fromStdString(owner.collection->sets[*set].title);
            if (const qsizetype end = title.indexOf(": ", prefix.size()); title.startsWith(prefix) && end > 0)
                title.remove(0, end + 2);
        }
        title = level_title(title.toStdString(), *place.level);
    }
    if (role == Qt::DisplayRole) return title;
    return plain_tip(place.level || owner.is_built_in() ? title : title + '\n' + owner.path);
}

}  // namespace puzzlescope::ui
