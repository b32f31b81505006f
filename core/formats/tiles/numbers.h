// One line of a file of tile boards, as numbers.
#pragma once

#include <span>

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

struct NumberLine {
    /// Takes the next line that is not blank. A blank tile is 0.
    explicit NumberLine(Lines& lines);

    Passage passage;
    std::string_view label;    ///< What stands before a colon, or the whole of a line of text.
    std::vector<int> numbers;  ///< Empty for a line of text.
    std::string_view typo;     ///< The first word among the numbers that is not one. Each such is there as -1.

private:
    void read_words(std::vector<std::string_view> words);
};

/// Whether these are 0 to n - 1 in some order.
bool is_arrangement(std::span<const int> numbers);

/// How many could not be tiles of a board with this many cells.
std::size_t count_too_large(std::span<const int> numbers, std::size_t cells);

}  // namespace puzzlescope::formats
