#include "core/formats/unknown_notation.h"

#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/text/scan.h"

namespace puzzlescope::formats {

UnknownNotation UnknownNotation::of(std::string_view text) {
    if (trim(text).empty()) return {0, "it is empty, so there is no level to read"};
    const std::optional<LegendGuess> guess = guess_legend(text);
    if (!guess) {
        return {0,
                "no level was found, as the notation is not known; write it as Puzzlescope's JSON, a Sokoban or "
                "Snowman picture, a Rush Hour grid of letters, or a sliding puzzle's rows of numbers"};
    }
    std::string letters;
    for (const char32_t letter : guess->unknown) letters += (letters.empty() ? "" : ", ") + quoted_letter(letter);
    const std::string legend = guess->legend.text();
    return {guess->line,
            "the notation of this grid is not known" + (letters.empty() ? "" : ", as it has " + letters) +
                "; if it is Sokoban, say what its letters stand for, perhaps with " +
                as_typed("legend", legend.empty() ? "wall=#,player=@" : legend),
            UnknownGrid{std::string(guess->excerpt), guess->legend}};
}

UnknownNotation UnknownNotation::of_grid(std::string_view text) {
    constexpr std::size_t longest_shown = 100'000;
    UnknownNotation unknown = of(text);
    if (!unknown.grid_) unknown.grid_ = {std::string(text.substr(0, longest_shown)), {}};
    return unknown;
}

}  // namespace puzzlescope::formats
