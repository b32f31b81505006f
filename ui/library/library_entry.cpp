#include "ui/library/library_entry.h"

#include <algorithm>

#include <QCoreApplication>
#include <QDir>

#include "core/formats/read.h"

namespace puzzlescope::ui {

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
