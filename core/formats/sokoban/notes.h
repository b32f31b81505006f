// The text around the boards of a collection: titles, "Key: value" lines, comments and stored solutions.
#pragma once

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

struct Notes {
    struct Moves {
        std::string_view name;
        std::string text;
        std::size_t line = 0;
        bool is_called_solution = false;  ///< Otherwise it may be a saved game, or a word.
        bool takes_notes = false;         ///< It stands below a heading, as in .sok, and is not the value of a key.
        std::string notes{};              ///< Those below it, such as its author, on one line.

        /// The name with the notes, which a solution has no other place for.
        [[nodiscard]] std::string full_name() const;
    };

    std::string_view title;
    std::string_view author;
    std::optional<int> par;
    bool finishes_on_storage = false;
    Passage destination;  ///< Snowman's, as written.
    std::string comment;
    std::vector<Moves> moves;

    /// Adds what the passage says. Where a key comes twice, the first holds.
    void read(Passage passage);
};

}  // namespace puzzlescope::formats
