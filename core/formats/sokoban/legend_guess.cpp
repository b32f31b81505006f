#include "core/formats/sokoban/legend_guess.h"

#include <map>

#include "core/formats/sokoban/letter_grid.h"

namespace puzzlescope::formats {
namespace {

using Tally = std::map<char32_t, std::size_t>;

Tally tally_of(const LetterGrid& grid) {
    Tally tally;
    for (const std::u32string& row : grid.rows) {
        for (const char32_t letter : without_spaces_around(row)) ++tally[letter];
    }
    return tally;
}

char32_t commonest(const Tally& tally) {
    return std::ranges::max_element(tally, {}, &Tally::value_type::second)->first;
}

/// The first row is all one letter, and the others start and end with it.
bool is_walled_row(std::u32string_view row, const std::vector<std::u32string>& above) {
    row = without_spaces_around(row);
    if (row.size() < 3) return false;
    if (above.empty()) return row.find_first_not_of(std::u32string{row.front(), ' '}) == std::u32string_view::npos;
    return row.front() == without_spaces_around(above.front()).front() && row.back() == row.front();
}

bool is_even_row(std::u32string_view row, const std::vector<std::u32string>& above) {
    return above.empty() ? without_spaces_around(row).size() > 3 : row.size() == above.front().size();
}

/// Sokoban has seven parts, and most of a board is wall and floor. Words and figures are far more varied.
bool could_be_sokoban(const LetterGrid& grid) {
    constexpr std::size_t most_letters = 9;
    const Tally tally = tally_of(grid);
    std::size_t cells = 0;
    for (const auto& entry : tally) cells += entry.second;
    const std::size_t letters = tally.size() - tally.count(' ');
    return grid.rows.size() >= 3 && letters >= 3 && letters <= most_letters &&
           tally.at(commonest(tally)) * 5 >= cells * 2 && std::ranges::count(tally, 1U, &Tally::value_type::second) > 0;
}

std::optional<LetterGrid> first_grid(std::string_view text, const LetterGrids::RowTest& is_row) {
    LetterGrids grids({text}, {}, is_row);
    std::optional<LetterGrid> grid = grids.take();
    while (grid && !could_be_sokoban(*grid)) grid = grids.take();
    return grid;
}

Legend likeliest_legend(const LetterGrid& grid) {
    Tally left = tally_of(grid);
    Legend legend;
    const auto give = [&](Legend::Part part, char32_t letter) {
        left.erase(letter);
        if (letter != static_cast<char32_t>(Legend::xsb_letters[part])) legend.letters[part] = {letter};
    };
    // The part goes to the first of the usual letters that fits, or else to any that does.
    const auto choose = [&](Legend::Part part, std::u32string usual, auto fits) {
        for (const auto& entry : left) usual += entry.first;
        const auto found =
            std::ranges::find_if(usual, [&](char32_t letter) { return left.contains(letter) && fits(left[letter]); });
        if (found != usual.end()) give(part, *found);
    };
    const char32_t corner = without_spaces_around(grid.rows.front()).front();
    if (std::u32string_view(U".-_").find(corner) == std::u32string_view::npos) give(Legend::wall, corner);
    if (left.contains('#')) give(Legend::wall, '#');
    // A floor letter is drawn more often than any piece, of which a small board may have nothing but one of each.
    if (left.contains(' ') || left[commonest(left)] > 2)
        give(Legend::floor, left.contains(' ') ? ' ' : commonest(left));
    const auto any_count = [](std::size_t /*count*/) { return true; };
    choose(Legend::player, U"@&PpSsMmRrAa*", [](std::size_t count) { return count == 1; });
    choose(Legend::box, U"$BbJCc?@*XxOo", any_count);
    choose(Legend::storage, U".GgTtDdOoXx", any_count);
    choose(Legend::box_on_storage, U"*", any_count);
    return legend;
}

}  // namespace

std::optional<LegendGuess> guess_legend(std::string_view text) {
    // Room for the largest board with its cells spaced, and some words above it.
    constexpr std::size_t longest_search = 200'000;
    if (text.size() > longest_search) text = text.substr(0, text.rfind('\n', longest_search) + 1);
    std::optional<LetterGrid> grid = first_grid(text, is_walled_row);
    if (!grid) grid = first_grid(text, is_even_row);
    if (!grid) return std::nullopt;

    LegendGuess guess{likeliest_legend(*grid), {}, grid->passage.line, {}};
    for (std::size_t row = 0; row < grid->rows.size(); ++row) {
        for (const char32_t letter : grid->rows[row]) {
            if (Legend().to_xsb(letter) || guess.unknown.find(letter) != std::u32string::npos) continue;
            if (guess.unknown.empty()) guess.line = grid->lines[row];
            guess.unknown += letter;
        }
    }
    constexpr std::size_t shown_beyond = 4000;
    const auto end = static_cast<std::size_t>(grid->passage.text.data() - text.data()) + grid->passage.text.size();
    guess.excerpt = text.substr(0, text.find('\n', end + shown_beyond));
    return guess;
}

}  // namespace puzzlescope::formats
