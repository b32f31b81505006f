// Finding grids of any letters, whether their cells are side by side, spaced out, or items of a program's lists.
#pragma once

#include <functional>
#include <map>

#include "core/formats/sokoban/legend.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

struct LetterGrid {
    std::vector<std::u32string> rows;  ///< A letter for each cell. Past the limit on a board's size, only the first.
    std::vector<std::size_t> lines;
    Passage passage;
    bool is_set_apart = false;  ///< Its cells were spaced or listed.
};

/// A cursor over the grids of a text.
class LetterGrids {
public:
    /// Whether these letters, perhaps still spaced, are the next row below those of a grid so far.
    using RowTest = std::function<bool(std::u32string_view row, const std::vector<std::u32string>& above)>;

    /// A line that is all in the legend's letters is taken as it is, even if they are commas or brackets.
    LetterGrids(Passage passage, Legend legend, RowTest is_row)
        : lines_(passage), legend_(std::move(legend)), is_row_(std::move(is_row)) {}

    /// Without a value at the end.
    std::optional<LetterGrid> take();

private:
    Lines lines_;
    Legend legend_;
    RowTest is_row_;
};

/// Drops the margin that the rows share, and the spaces between cells if they stand in evenly spaced columns.
void close_up(LetterGrid& grid);

/// How often each letter comes.
using Tally = std::map<char32_t, std::size_t>;
Tally tally_of(const LetterGrid& grid);

/// Whether it has few letters, and is mostly one or two of them, as wall and floor are. Words and figures vary more.
bool could_be_sokoban(const LetterGrid& grid);

/// A line such as "[" or "level = [", which only opens or closes lists.
bool is_list_punctuation(std::string_view line);

std::u32string_view without_spaces_around(std::u32string_view row);

}  // namespace puzzlescope::formats
