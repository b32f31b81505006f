// One line of a file of tile boards, as numbers.
#pragma once

#include <span>

#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// What people write for the blank, besides 0 and any one letter among the numbers.
inline constexpr std::string_view blank_marks = "_.xX*-";

struct NumberLine {
    /// Takes the next line that is not blank. A blank tile is 0.
    explicit NumberLine(Lines& lines);

    Passage passage;
    std::string_view label;    ///< What stands before a colon, or the whole of a line of text.
    std::string_view body;     ///< What stands after it, without any comment.
    std::vector<int> numbers;  ///< Empty for a line of text.
    /// The first word among the numbers that is not one. Each is there as -1, or a lone letter as 0.
    std::string_view typo;
    /// Where brackets or slashes part the numbers into rows, how many each has.
    std::vector<std::size_t> row_sizes;

private:
    void read_words(std::vector<std::string_view> words);
    void find_rows();
};

/// The words of a line's body.
std::vector<std::string_view> words_of(std::string_view body);

/// A digit or a blank for each letter; empty if there is any other.
std::vector<int> digits_of(std::string_view word);

/// Whether these are 0 to n - 1 in some order.
bool is_arrangement(std::span<const int> numbers);

/// Whether these are 1 to n in some order, and fill a square of 3x3 or more. The last is then the blank.
bool counts_from_one(std::span<const int> numbers);

/// How many could not be tiles of a board with this many cells.
std::size_t count_too_large(std::span<const int> numbers, std::size_t cells);

}  // namespace puzzlescope::formats
