// One collection in the level list.
#pragma once

#include <QString>

#include "core/model/level.h"

namespace puzzlescope::ui {

struct Shelf {
    QString path;  ///< A file, a folder, or for our own collections a resource, which starts with ':'.
    model::CollectionPtr collection;

    [[nodiscard]] bool is_built_in() const { return path.startsWith(':'); }
    /// The collection's title, or else its file's name.
    [[nodiscard]] QString title() const;
};

/// The collections that are compiled in.
std::vector<Shelf> built_in_shelves();

/// A collection of this one level, under its title.
model::CollectionPtr collection_of(model::Level level);

/// The level's title, or else "Level 7".
QString level_title(const std::string& title, std::size_t index);

}  // namespace puzzlescope::ui
