#include "ui/library/shelf.h"

#include <QCoreApplication>
#include <QDir>

#include "core/formats/read.h"

namespace puzzlescope::ui {

QString Shelf::title() const {
    return collection->title.empty() ? QFileInfo(path).fileName() : QString::fromStdString(collection->title);
}

std::vector<Shelf> built_in_shelves() {
    std::vector<Shelf> shelves;
    for (const QFileInfo& file : QDir(":/levels").entryInfoList(QDir::Files, QDir::Name)) {
        shelves.push_back({file.filePath(), formats::read_path(file.filePath())});
    }
    return shelves;
}

model::CollectionPtr collection_of(model::Level level) {
    auto collection = std::make_shared<model::LevelList>();
    collection->title = level.title;
    collection->levels.push_back(std::move(level));
    return collection;
}

QString level_title(const std::string& title, std::size_t index) {
    return title.empty() ? QCoreApplication::translate("Shelf", "Level %1").arg(index + 1)
                         : QString::fromStdString(title);
}

}  // namespace puzzlescope::ui
