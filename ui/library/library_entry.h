// One collection in the library, with the path and the name that the level list knows it by.
#pragma once

#include <QString>

#include "core/model/level.h"

namespace puzzlescope::ui {

struct LibraryEntry {
    QString path;  ///< A file, a folder, or for our own collections a resource, which starts with ':'.
    model::CollectionPtr collection;
    QString name{};  ///< For levels that were pasted or generated, whose file the user does not know of.

    [[nodiscard]] bool is_built_in() const { return path.startsWith(':'); }
    /// Its name, or the collection's title, or else its file's name.
    [[nodiscard]] QString title() const;
    /// The place in the collection's sets of the one that has this level, unless that has no title.
    [[nodiscard]] std::optional<std::size_t> set_of(std::size_t level) const;
};

/// The collections that are compiled in.
std::vector<LibraryEntry> built_in_entries();

/// A collection of this one level, under its title.
model::CollectionPtr collection_of(model::Level level);

/// The level's title, or else "Level 7".
QString level_title(const std::string& title, std::size_t index);

}  // namespace puzzlescope::ui
