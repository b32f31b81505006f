// One collection in the library, with the path and the name that the level list knows it by.
#pragma once

#include <cstdint>
#include <optional>

#include <QString>

#include "core/model/level.h"

namespace puzzlescope::ui {

/// The parts of the level list, from the top down.
enum class Section : std::uint8_t { opened, pasted, generated, built_in };

/// Whether its collections are listed under one heading.
constexpr bool is_gathered(Section section) {
    return section == Section::pasted || section == Section::generated;
}
/// Empty for a section that has no heading.
QString section_title(Section section);

struct LibraryEntry {
    QString path;  ///< A file, a folder, or for our own collections a resource, which starts with ':'.
    model::CollectionPtr collection;
    QString name{};  ///< For levels that were pasted or generated, whose file the user does not know of.
    bool is_generated = false;

    [[nodiscard]] bool is_built_in() const { return path.startsWith(':'); }
    [[nodiscard]] Section section() const;
    /// Whether it is one pasted or generated level, which is listed without a heading of its own.
    [[nodiscard]] bool is_lone_level() const { return is_gathered(section()) && collection->size() == 1; }
    /// Its name, or the collection's title, or else its file's name.
    [[nodiscard]] QString title() const;
    /// The place in the collection's sets of the one that has this level, unless that has no title.
    [[nodiscard]] std::optional<std::size_t> set_of(std::size_t level) const;
    /// The levels among which this one is counted: its set, or else the whole collection.
    [[nodiscard]] model::Collection::Set levels_around(std::size_t level) const;

    /// What a level is called anywhere. One that is titled only "12" is "Sasquatch 12", after its set.
    [[nodiscard]] QString level_name(std::size_t level) const;
    /// The same under its set's heading, where "Sasquatch: Garden" is "Garden".
    [[nodiscard]] QString short_level_name(std::size_t level) const;
};

/// The collections that are compiled in.
std::vector<LibraryEntry> built_in_entries();

/// A collection of this one level, under its title.
model::CollectionPtr collection_of(model::Level level);

/// The level's title, or else "Level 7".
QString level_title(const std::string& title, std::size_t index);

}  // namespace puzzlescope::ui
