// Which levels of a collection fit what is typed into the level list's search field.
#pragma once

#include <stop_token>

#include "ui/library/library_entry.h"

namespace puzzlescope::ui {

struct LevelMatches {
    std::vector<std::size_t> levels;     ///< In order.
    std::optional<std::size_t> named{};  ///< The first that the text names in full, as "Sasquatch 12" does.
};

/// A level fits if the text is in its title or in a heading above it, or if each word is. A last word that is a number
/// has to be the level's: its place in its set or its collection, or the end of its title. For a worker.
LevelMatches find_levels(const LibraryEntry& entry, const QString& text, const std::stop_token& stop);

}  // namespace puzzlescope::ui
