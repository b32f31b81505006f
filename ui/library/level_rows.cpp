#include "ui/library/level_rows.h"

#include <algorithm>
#include <numeric>

#include <QDir>
#include <QHash>

#include "ui/theme/widgets.h"

namespace puzzlescope::ui {

std::vector<std::size_t> LevelRows::listed_order() const {
    std::vector<std::size_t> order(groups_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t index) { return entry(index).section(); });
    return order;
}

std::vector<LibraryEntry> LevelRows::entries_as_listed() const {
    std::vector<LibraryEntry> all;
    for (const std::size_t index : listed_order()) all.push_back(entry(index));
    return all;
}

QString LevelRows::distinction(std::size_t index) const {
    const LibraryEntry& own = entry(index);
    if (own.section() != Section::opened) return {};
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
    QHash<QString, qsizetype> places;
    for (qsizetype place = 0; place < paths.size(); ++place) places.insert(paths[place], place);
    const auto place_of_group = [&](const Group& group) { return places.value(group.entry.path, -1); };
    if (std::ranges::is_sorted(groups_, {}, place_of_group)) return;
    change([&] { std::ranges::stable_sort(groups_, {}, place_of_group); });
    if (!search_text_.isEmpty()) search(search_text_);
}

bool LevelRows::is_open(const Place& heading) const {
    const Group& group = groups_[heading.entry];
    if (heading.is_section) return open_sections_.contains(group.entry.section()) || group.matches;
    return heading.set ? group.open_sets.contains(*heading.set) : group.open || group.matches;
}

void LevelRows::set_open(const Place& heading, bool open) {
    Group& group = groups_[heading.entry];
    const auto set_member = [&](auto& members, auto member) {
        if (members.contains(member) == open) return;
        change([&] {
            if (members.erase(member) == 0) members.insert(member);
        });
    };
    if (heading.is_section) return set_member(open_sections_, group.entry.section());
    if (heading.set) return set_member(group.open_sets, *heading.set);
    if (group.open != open) change([&] { group.open = open; });
}

void LevelRows::reveal(std::size_t index, std::size_t level) {
    if (is_gathered(entry(index).section())) set_open({.entry = index, .is_section = true}, true);
    set_open({index}, true);
    if (const std::optional<std::size_t> set = entry(index).set_of(level)) set_open({.entry = index, .set = set}, true);
}

void LevelRows::close_all_but(std::size_t kept) {
    change([&] {
        for (std::size_t index = 0; index < groups_.size(); ++index) {
            if (index != kept) groups_[index].open = false;
        }
        std::erase_if(open_sections_, [&](Section section) { return section != entry(kept).section(); });
    });
}

void LevelRows::search(const QString& text) {
    search_text_ = text.trimmed();
    if (search_text_.isEmpty()) {
        search_.cancel();
        return change([&] {
            for (Group& group : groups_) group.matches.reset();
        });
    }
    const auto show = [this](std::vector<LevelMatches> found) {
        change([&] {
            for (std::size_t index = 0; index < found.size(); ++index) groups_[index].matches = std::move(found[index]);
        });
    };
    std::vector<LibraryEntry> entries(groups_.size());
    std::ranges::transform(groups_, entries.begin(), &Group::entry);
    search_.start(
        [entries, wanted = search_text_](const std::stop_token& stop) {
            std::vector<LevelMatches> found;
            found.reserve(entries.size());
            for (const LibraryEntry& searched : entries) found.push_back(find_levels(searched, wanted, stop));
            return found;
        },
        show,
        [this, show](const QString& cause) {
            report_failure(tr("The levels could not be searched: %1"), cause);
            show(std::vector<LevelMatches>(groups_.size()));
        });
}

int LevelRows::best_match() const {
    int first = -1;
    for (const std::size_t index : listed_order()) {
        const std::optional<LevelMatches>& matches = groups_[index].matches;
        if (!matches || matches->levels.empty()) continue;
        if (matches->named) return row_of(index, *matches->named);
        if (first < 0) first = row_of(index, matches->levels.front());
    }
    return first;
}

void LevelRows::change(const std::function<void()>& edit) {
    beginResetModel();
    edit();
    list_runs();
    endResetModel();
}

void LevelRows::list_runs() {
    runs_.clear();
    std::optional<Section> headed;
    for (const std::size_t index : listed_order()) {
        const Group& group = groups_[index];
        if (group.matches && group.matches->levels.empty()) continue;
        if (const Section section = group.entry.section(); is_gathered(section)) {
            const Place heading{.entry = index, .is_section = true};
            if (std::exchange(headed, section) != section) add_run(heading, 1);
            if (!is_open(heading)) continue;
        }
        list_runs_of(index);
    }
}

void LevelRows::list_runs_of(std::size_t index) {
    const Group& group = groups_[index];
    if (group.entry.is_lone_level()) return add_run({index, 0}, 1);
    add_run({index}, 1);
    if (group.matches) return add_run({index, 0}, group.matches->levels.size());
    if (!group.open) return;

    const std::vector<model::Collection::Set>& sets = group.entry.collection->sets;
    if (sets.empty()) add_run({index, 0}, group.entry.collection->size());
    for (std::size_t set = 0; set < sets.size(); ++set) {
        const bool has_heading = !sets[set].title.empty();
        if (has_heading) add_run({.entry = index, .set = set}, 1);
        if (!has_heading || group.open_sets.contains(set)) add_run({index, sets[set].first}, sets[set].size);
    }
}

void LevelRows::add_run(const Place& first, std::size_t size) {
    runs_.push_back({rowCount(), first, static_cast<int>(size)});
}

LevelRows::Place LevelRows::place_of(int row) const {
    const Run& run = *std::prev(std::ranges::upper_bound(runs_, row, {}, &Run::row));
    if (!run.first.level) return run.first;
    const std::size_t nth = *run.first.level + static_cast<std::size_t>(row - run.row);
    const std::optional<LevelMatches>& matches = groups_[run.first.entry].matches;
    return {run.first.entry, matches ? matches->levels[nth] : nth};
}

int LevelRows::row_of(std::size_t entry, std::size_t level) const {
    std::size_t nth = level;
    if (const std::optional<LevelMatches>& matches = groups_[entry].matches) {
        const auto found = std::ranges::lower_bound(matches->levels, level);
        if (found == matches->levels.end() || *found != level) return -1;
        nth = static_cast<std::size_t>(found - matches->levels.begin());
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

QString LevelRows::title_at(const Place& place) const {
    const LibraryEntry& owner = entry(place.entry);
    if (place.is_section) return section_title(owner.section());
    if (!place.level) return QString::fromStdString(levels_of(place).title);
    if (owner.is_lone_level()) return owner.title();
    const bool lacks_set_heading = groups_[place.entry].matches.has_value();
    return lacks_set_heading ? owner.level_name(*place.level) : owner.short_level_name(*place.level);
}

QVariant LevelRows::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) return {};
    const Place place = place_of(index.row());
    const QString title = title_at(place);
    if (role == Qt::DisplayRole) return title;
    const LibraryEntry& owner = entry(place.entry);
    const bool has_path = !place.level && !place.is_section && !owner.is_built_in();
    return plain_tip(has_path ? title + '\n' + owner.path : title);
}

}  // namespace puzzlescope::ui
