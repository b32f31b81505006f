// Spotting a grid that may be Sokoban in letters of its own, and guessing what they stand for. The guess is only ever
// offered to the user, and never acted on.
#pragma once

#include "core/formats/sokoban/legend.h"

namespace puzzlescope::formats {

struct LegendGuess {
    Legend legend;
    std::u32string unknown;    ///< The grid's letters that XSB lacks.
    std::size_t line = 0;      ///< Where the first of those is, or else the grid.
    std::string_view excerpt;  ///< The text up to a little way past the grid.
};

/// For the first such grid near the start of the text.
std::optional<LegendGuess> guess_legend(std::string_view text);

}  // namespace puzzlescope::formats
