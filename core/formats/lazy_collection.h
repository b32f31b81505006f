// The levels of one file. Reading only finds them; each is built when asked for, so a million cost little more than
// their text.
#pragma once

#include <deque>
#include <functional>

#include "core/formats/fault.h"
#include "core/formats/tile_goal.h"

namespace puzzlescope::formats {

/// Fills in a level, all but its title. Throws Fault, or BadLevel for a fault on the level's first line.
using Builder = std::function<void(model::Level&)>;

/// Runs the builder, turns what it throws into the level's fault, and leaves only plain text in the level.
model::Level build_level(std::string title, std::size_t line, const Builder& build);

class LazyCollection final : public model::Collection {
public:
    LazyCollection(std::string text, std::optional<TileGoal> tile_goal)
        : text_(std::move(text)), tile_goal_(std::move(tile_goal)) {}
    LazyCollection(const LazyCollection&) = delete;
    LazyCollection& operator=(const LazyCollection&) = delete;

    [[nodiscard]] std::string_view text() const { return text_; }
    /// Throws Fault past the limit on levels.
    void add(std::string_view level_title, std::size_t line, Builder build);

    /// Has the last level finished by a second builder.
    void amend_last(Builder amend);

    [[nodiscard]] std::size_t size() const override { return entries_.size(); }
    [[nodiscard]] model::Level level(std::size_t index) const override;
    [[nodiscard]] std::string title_of(std::size_t index) const override { return entries_.at(index).title; }

private:
    struct Entry {
        std::string title;
        std::size_t line;
        Builder build;
    };

    std::string text_;
    std::optional<TileGoal> tile_goal_;
    std::deque<Entry> entries_;
};

}  // namespace puzzlescope::formats
