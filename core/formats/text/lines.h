// Walking through text a line at a time, knowing each line's number.
#pragma once

#include <algorithm>

#include "core/formats/text/scan.h"

namespace puzzlescope::formats {

/// Part of a file, and the line that it starts on.
struct Passage {
    std::string_view text;
    std::size_t line = 1;
};

/// A cursor, so a copy can look ahead.
class Lines {
public:
    explicit Lines(Passage passage) : rest_(passage) {}

    [[nodiscard]] bool done() const { return rest_.text.empty(); }
    [[nodiscard]] Passage rest() const { return rest_; }

    /// The next line, without the space at its end.
    Passage take() {
        const std::size_t end = std::min(rest_.text.find('\n'), rest_.text.size());
        const Passage line{trim_end(rest_.text.substr(0, end)), rest_.line++};
        rest_.text.remove_prefix(std::min(end + 1, rest_.text.size()));
        return line;
    }

    /// The next line that is not blank; empty at the end.
    Passage take_filled() {
        Passage line = take();
        while (line.text.empty() && !done()) line = take();
        return line;
    }

private:
    Passage rest_;
};

inline std::size_t count_lines(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count(text, '\n'));
}

/// From the start of one passage to the end of a later one.
inline Passage spanning(Passage first, Passage last) {
    return {spanning(first.text, last.text), first.line};
}

/// Whether the line is marked as a comment, in the way of any format that has no way of its own.
inline bool is_comment(std::string_view line) {
    line = trim_start(line);
    return line.starts_with('#') || line.starts_with("//") || (line.starts_with(';') && count_among(line, ";") < 4) ||
           line.starts_with(";;");
}

/// A line above a board as its title: without the marks that make it a comment.
inline std::string_view as_title(std::string_view line) {
    if (line.starts_with("// ")) line.remove_prefix(2);
    while (!line.empty() && (is_among(line.front(), "; \t") || line.starts_with("# "))) line.remove_prefix(1);
    return line;
}

}  // namespace puzzlescope::formats
