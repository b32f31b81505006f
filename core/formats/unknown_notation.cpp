#include "core/formats/unknown_notation.h"

#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/text/scan.h"

namespace puzzlescope::formats {
namespace {

/// ", as it has 'W', 'P'", or nothing if XSB has all the letters.
std::string unknown_letters_text(const std::u32string& letters) {
    constexpr std::size_t most_named = 9;
    std::string text;
    std::size_t named = 0;
    for (const char32_t letter : letters) {
        if (Legend().to_xsb(letter) || ++named > most_named) continue;
        text += (text.empty() ? ", as it has " : ", ") + quoted_letter(letter);
    }
    return text;
}

std::string legend_advice(const std::vector<Legend>& passed) {
    const std::string ask = "if it is Sokoban, say what its letters stand for";
    if (passed.size() == 1) {
        // XSB's own letters have to be named to be asked for.
        const std::string legend = passed.front().text();
        return ask + ", perhaps with " + as_typed("legend", legend.empty() ? "wall=#" : legend);
    }
    return ask + " with --legend, as PART=LETTER for wall, floor, player, box and storage; " +
           (passed.empty() ? "no legend that was tried makes a sound level" : "more than one legend fits");
}

}  // namespace

UnknownNotation UnknownNotation::of(std::string_view text) {
    if (trim(text).empty()) return {0, "it is empty, so there is no level to read"};
    const std::optional<LegendGuess> guess = guess_legend(text);
    if (!guess) {
        return {0,
                "no level was found, as the notation is not known; write it as Puzzlescope's JSON, a Sokoban or "
                "Snowman picture, a Rush Hour grid of letters, or a sliding puzzle's rows of numbers"};
    }
    return {guess->line,
            "the notation of this grid is not known" + unknown_letters_text(guess->letters) + "; " +
                legend_advice(guess->passed),
            UnknownGrid{std::string(guess->excerpt), guess->likeliest}};
}

UnknownNotation UnknownNotation::of_grid(std::string_view text) {
    constexpr std::size_t longest_shown = 100'000;
    UnknownNotation unknown = of(text);
    if (!unknown.grid_) unknown.grid_ = {std::string(text.substr(0, longest_shown)), {}};
    return unknown;
}

}  // namespace puzzlescope::formats
