#include "core/formats/sokoban/legend_guess.h"

#include "core/formats/format.h"
#include "core/formats/sokoban/legend_candidates.h"
#include "core/formats/sokoban/tables.h"
#include "core/formats/trial.h"

namespace puzzlescope::formats {
namespace {

/// The part of a file that guesses are made from and tried on.
std::string_view head_of_text(std::string_view text) {
    // Room for the largest board with its cells spaced, or for a few hundred of the usual size.
    constexpr std::size_t longest = 200'000;
    return text.size() > longest ? text.substr(0, text.rfind('\n', longest) + 1) : text;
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

/// As the player's is.
bool has_lone_letter(const LetterGrid& grid) {
    return std::ranges::count(tally_of(grid), 1U, &Tally::value_type::second) > 0;
}

std::vector<LetterGrid> drawn_grids(std::string_view text, const LetterGrids::RowTest& is_row) {
    std::vector<LetterGrid> found;
    LetterGrids grids({text}, {}, is_row);
    while (std::optional<LetterGrid> grid = grids.take()) {
        if (could_be_sokoban(*grid) && has_lone_letter(*grid)) found.push_back(std::move(*grid));
    }
    return found;
}

std::vector<LetterGrid> listed_grids(std::string_view text) {
    std::vector<LetterGrid> found;
    try {
        Tables tables(text, language_of(text));
        while (std::optional<FoundTable> each = tables.take()) {
            if (!each->table.fault && could_be_sokoban(each->table.grid)) found.push_back(std::move(each->table.grid));
        }
    } catch (const Fault&) {
        // It has too many open brackets to be a program.
        return {};
    }
    return found;
}

std::size_t count_rows(const std::vector<LetterGrid>& grids) {
    std::size_t rows = 0;
    for (const LetterGrid& grid : grids) rows += grid.rows.size();
    return rows;
}

/// Of the ways to tell drawn rows from other lines, the one that finds the most has cut the fewest boards short.
std::vector<LetterGrid> letter_grids_in(std::string_view text) {
    if (std::vector<LetterGrid> listed = listed_grids(text); !listed.empty()) return listed;
    std::vector<LetterGrid> walled = drawn_grids(text, is_walled_row);
    std::vector<LetterGrid> even = drawn_grids(text, is_even_row);
    return count_rows(even) > count_rows(walled) ? std::move(even) : std::move(walled);
}

/// A few levels from all through the text. One that loses pieces as decoration counts as broken.
std::vector<model::PuzzlePtr> sample_by(const Legend& legend, std::string_view text) {
    constexpr std::size_t most_levels = 8;
    const model::CollectionPtr levels = read_by_legend(text, legend);
    std::vector<model::PuzzlePtr> sample(levels ? std::min(levels->size(), most_levels) : 0);
    for (std::size_t index = 0; index < sample.size(); ++index) {
        const model::Level level = levels->level(index * levels->size() / sample.size());
        if (level.warnings.empty()) sample[index] = level.puzzle;
    }
    return sample;
}

/// Fills in the letters and the line.
void note_letters(LegendGuess& guess, const std::vector<LetterGrid>& grids) {
    std::optional<std::size_t> first_unknown;
    for (const LetterGrid& grid : grids) {
        for (std::size_t row = 0; row < grid.rows.size(); ++row) {
            for (const char32_t letter : grid.rows[row]) {
                if (guess.letters.find(letter) != std::u32string::npos) continue;
                guess.letters += letter;
                if (!first_unknown && !Legend().to_xsb(letter)) first_unknown = grid.lines[row];
            }
        }
    }
    guess.line = first_unknown.value_or(grids.front().lines.front());
}

std::string_view excerpt_through(std::string_view text, std::size_t last_line) {
    constexpr std::size_t shown_beyond = 4000;
    Lines lines({text});
    while (!lines.done() && lines.rest().line <= last_line) lines.take();
    return text.substr(0, text.find('\n', text.size() - lines.rest().text.size() + shown_beyond));
}

}  // namespace

bool has_letter_grid(std::string_view text) {
    return !letter_grids_in(head_of_text(text)).empty();
}

std::optional<LegendGuess> guess_legend(std::string_view text) {
    text = head_of_text(text);
    const std::vector<LetterGrid> grids = letter_grids_in(text);
    if (grids.empty()) return std::nullopt;
    const std::vector<CandidateLegend> candidates = candidate_legends(grids);
    std::vector<Guess> guesses;
    guesses.reserve(candidates.size());
    for (const CandidateLegend& candidate : candidates)
        guesses.push_back({[&] { return sample_by(candidate.legend, text); }, candidate.oddity});

    LegendGuess guess;
    for (const std::size_t place : try_guesses(guesses)) guess.passed.push_back(candidates[place].legend);
    guess.likeliest = !guess.passed.empty() ? guess.passed.front()
                      : !candidates.empty() ? candidates.front().legend
                                            : wall_and_floor(grids.front());
    note_letters(guess, grids);
    guess.excerpt = excerpt_through(text, grids.front().lines.back());
    return guess;
}

model::CollectionPtr read_by_legend(std::string_view text, const Legend& legend) {
    const ReadOptions options{.choices = {.legend = legend}};
    auto collection = std::make_shared<LazyCollection>(std::string(text), options.choices);
    try {
        return read_into(*collection, options, std::array{&lists_format, &legend_format}) ? collection : nullptr;
    } catch (const Fault&) {
        return nullptr;
    }
}

const std::vector<Legend>& LegendOffer::others() const {
    const std::scoped_lock lock(mutex_);
    if (others_) return *others_;
    LegendGuess guess = guess_legend(text_).value_or(LegendGuess());
    const auto is_assumed = [&](const Legend& legend) {
        return std::ranges::all_of(guess.letters,
                                   [&](char32_t letter) { return legend.to_xsb(letter) == assumed_.to_xsb(letter); });
    };
    if (std::ranges::any_of(guess.passed, is_assumed)) guess.passed.clear();
    return others_.emplace(std::move(guess.passed));
}

model::Assumption LegendOffer::assumption(std::string sentence, std::string name) const {
    const std::vector<Legend>& better = others();
    model::Assumption assumption{std::move(sentence), "legend", "", {{"", std::move(name)}}};
    if (better.size() > 1) assumption.readings.front().reason = "several other legends fit this file better";
    if (better.size() == 1)
        assumption.readings.push_back(
            {better.front().text(), "Another legend", "another legend fits this file better"});
    return assumption;
}

}  // namespace puzzlescope::formats
