// Where each level lies in a native file. Qt's parser gives no positions and holds a whole document at once; with an
// outline a fault has its line, a syntax error costs one level, and levels are parsed only when asked for.
#pragma once

#include "core/formats/format.h"

namespace puzzlescope::formats {

struct Outline {
    struct Level {
        std::string_view text;
        std::string_view title;  ///< As written, quotes included.
        std::size_t line = 0;
    };

    std::vector<Level> levels;
    /// The document without its levels, but with their line ends.
    std::string head;
};

/// `text` is part of the source, and starts on `line`. Throws Fault past the limits on nesting and levels.
Outline outline_of(Source& source, std::string_view text, std::size_t line);

}  // namespace puzzlescope::formats
