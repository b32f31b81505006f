#include "ui/library/library_entry.h"

#include <algorithm>

#include <QCoreApplication>
#include <QDir>

#include "core/formats/read.h"

namespace puzzlescope::ui {
namespace {

bool is_bare_number(const QString& title) {
    return !title.isEmpty() && std::ranges::all_of(title, [](QChar letter) { return letter.isDigit(); });
}

/// A folder puts its file's name in front of each level's title.
QString without_set_name(const LibraryEntry& entry, std::size_t level) {
    QString title = QString::fromStdString(entry.collection->title_of(level));
    const std::optional<std::size_t> set = entry.set_of(level);
    if (!set) return title;
    const QString prefix = QString::fromStdString(entry.collection->sets[*set].title);
    const qsizetype end = title.indexOf(": ", prefix.size());
    return title.startsWith(prefix) && end > 0 ? title.mid(end + 2) : title;
}

}  // namespace

QString section_title(Section section) {
    if (section == Section::pasted) return QCoreApplication::translate("LibraryEntry", "Pasted");
    if (section == Section::generated) return QCoreApplication::translate("LibraryEntry", "Generated");
    return {};
}

Section LibraryEntry::section() const {
    if (is_built_in()) return Section::built_in;
    if (name.isEmpty()) return Section::opened;
    return is_generated ? Section::generated : Section::pasted;
}

QString LibraryEntry::title() const {
    if (!name.isEmpty()) return name;
    return collection->title.empty() ? QFileInfo(path).fileName() : QString::fromStdString(collection->title);
}

std::optional<std::size_t> LibraryEntry::set_of(std::size_t level) const {
    const std::vector<model::Collection::Set>& sets = collection->sets;
    const auto after = std::ranges::upper_bound(sets, level, {}, &model::Collection::Set::first);
    if (after == sets.begin() || std::prev(after)->title.empty()) return std::nullopt;
    return static_cast<std::size_t>(after - sets.begin() - 1);
}

model::Collection::Set LibraryEntry::levels_around(std::size_t level) const {
    if (const std::optional<std::size_t> set = set_of(level)) return collection->sets[*set];
    const bool goes_by_file = name.isEmpty() && collection->title.empty();
    const QString stem = goes_by_file ? QFileInfo(path).completeBaseName() : QString();
    return {(stem.isEmpty() ? title() : stem).toStdString(), 0, collection->size()};
}

QString LibraryEntry::level_name(std::size_t level) const {
    QString own = without_set_name(*this, level);
    const bool is_number = is_bare_number(own);
    if (is_lone_level() && (is_number || own.isEmpty())) return name;
    if (!is_number) return level_title(collection->title_of(level), level);

    const QString set = QString::fromStdString(levels_around(level).title);
    if (set.isEmpty() || set == own) return own;
    // "Microban 2 12" would be hard to read.
    return set + (set.back().isDigit() ? ": " : " ") + own;
}

QString LibraryEntry::short_level_name(std::size_t level) const {
    const QString own = without_set_name(*this, level);
    return own.isEmpty() || is_bare_number(own) ? level_name(level) : own;
}

std::vector<LibraryEntry> built_in_entries() {
    std::vector<LibraryEntry> entries;
    for (const QFileInfo& file : QDir(":/levels").entryInfoList(QDir::Files, QDir::Name)) {
        entries.push_back({file.filePath(), formats::read_path(file.filePath())});
    }
    return entries;
}

model::CollectionPtr collection_of(model::Level level) {
    auto collection = std::make_shared<model::LevelList>();
    collection->title = level.title;
    collection->levels.push_back(std::move(level));
    return collection;
}

QString level_title(const std::string& title, std::size_t index) {
    return title.empty() ? QCoreApplication::translate("LibraryEntry", "Level %1").arg(index + 1)
                         : QString::fromStdString(title);
}

}  // namespace puzzlescope::ui
