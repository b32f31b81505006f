// The levels of one file. Reading only finds them; each is built when asked for, so a million cost little more than
// their text.
#pragma once

#include <deque>
#include <functional>
#include <map>

#include "core/formats/choices.h"
#include "core/formats/fault.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// Fills in a level, all but its title. Throws Fault, or BadLevel for a fault on the level's first line.
using Builder = std::function<void(model::Level&, const Choices&)>;

/// Runs the builder, turns what it throws into the level's fault, and leaves only plain text in the level.
model::Level build_level(std::string title, std::size_t line, const Builder& build, const Choices& choices = {});

class LazyCollection final : public model::Collection {
public:
    LazyCollection(std::string text, Choices choices) : text_(std::move(text)), choices_(std::move(choices)) {}
    LazyCollection(const LazyCollection&) = delete;
    LazyCollection& operator=(const LazyCollection&) = delete;

    [[nodiscard]] std::string_view text() const { return text_; }

    // For readers.

    /// Adds a level, in the order of the file, and accounts for its lines. Throws Fault past the limit on levels.
    void add(std::string_view level_title, Passage passage, Builder build);
    /// Says that these lines are used or understood, though they are no level's. See leftovers.h for the others.
    void account_for(Passage passage);

    // For what follows a reader.

    /// Whether the first levels bear out the reader that found them, rather than its Doubts.
    [[nodiscard]] bool is_credible() const;
    /// Forgets all that a reader has done, so that another can try.
    void clear();
    [[nodiscard]] bool is_accounted_for(std::size_t line) const { return line < accounted_.size() && accounted_[line]; }
    [[nodiscard]] std::size_t line_of(std::size_t index) const { return entries_.at(index).line; }
    void set_title(std::size_t index, std::string_view level_title);
    void add_comment(std::size_t index, std::string_view line);
    /// Has a level finished by a second builder.
    void amend(std::size_t index, Builder finish);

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
    Choices choices_;
    std::deque<Entry> entries_;
    std::vector<bool> accounted_;                  ///< By line.
    std::map<std::size_t, std::string> comments_;  ///< By level.
};

}  // namespace puzzlescope::formats
