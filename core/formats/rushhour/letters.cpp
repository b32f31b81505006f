// Reads Rush Hour in letters: a square board on each line, as in Michael Fogleman's database, or grids.
#include "core/formats/format.h"
#include "core/formats/rushhour/grid.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {
namespace {

constexpr std::string_view separators = " \t,;|\"'[]";

constexpr bool is_cell(char letter) {
    return is_letter(letter) || is_among(letter, empty_letters);
}

/// A word in prose has mostly small letters, and seldom two of a kind together.
bool looks_like_board(std::string_view cells) {
    std::size_t likely = 0;
    bool has_empty = false;
    bool has_vehicle = false;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const char letter = cells[at];
        if (!is_cell(letter)) return false;
        const bool is_empty = is_among(letter, empty_letters);
        has_empty |= is_empty;
        has_vehicle |= is_capital(letter) && at > 0 && letter == cells[at - 1];
        likely += is_empty || is_capital(letter) || letter == wall_letter ? 1 : 0;
    }
    return has_empty && has_vehicle && likely * 2 > cells.size();
}

/// A board on one line, alone or among numbers.
struct Listed {
    std::string_view cells;
    std::optional<int> slides;  ///< The number before it.
    bool alone = true;
};

/// This runs millions of times, so it allocates nothing.
std::optional<Listed> listed_on(std::string_view line) {
    Listed listed;
    for (std::size_t begin = 0, end = 0; begin < line.size(); begin = ++end) {
        while (end < line.size() && (is_letter(line[end]) || !is_among(line[end], separators))) ++end;
        const std::string_view word = line.substr(begin, end - begin);
        if (word.empty()) continue;
        if (word.size() >= 9 && listed.cells.empty() && looks_like_board(word)) {
            listed.cells = word;
            continue;
        }
        if (!is_digit(word.front())) return std::nullopt;
        if (listed.cells.empty()) listed.slides = to_int(word);
        listed.alone = false;
    }
    if (listed.cells.empty()) return std::nullopt;
    // With no cluster size after the board, a number before it may only be its place in the list.
    if (trim(line).ends_with(listed.cells)) listed.slides.reset();
    return listed;
}

void build_listed(model::Level& level, std::string_view line) {
    const Listed listed = listed_on(line).value_or(Listed());
    const std::size_t side = side_of_square(listed.cells.size());
    if (side == 0) {
        throw model::BadLevel("the board has " + std::to_string(listed.cells.size()) +
                              " cells, which is not a square such as 36; write any other shape as a grid");
    }
    BoardRows board;
    for (std::size_t row = 0; row < side; ++row) board.add(std::string(listed.cells.substr(row * side, side)), 0);
    level.puzzle = rush_hour_from_letters(board);
    level.par = listed.slides;
}

/// A grid's row, whether or not its cells are set apart. Empty for any other line.
std::string row_on(std::string_view line) {
    const std::vector<std::string_view> words = split(line, separators);
    std::string row;
    for (const std::string_view word : words) {
        if ((words.size() > 1 && word.size() > 1) || !std::ranges::all_of(word, is_cell)) return {};
        row += word;
    }
    return row.size() > 1 && !consists_of(row, "-") ? row : "";
}

/// A word above a grid is all letters too, but they do not join up into vehicles.
bool is_title(std::string_view row, std::string_view below) {
    std::size_t loose = 0;
    for (std::size_t at = 0; at < row.size(); ++at) {
        const auto has = [&](std::string_view other, std::size_t place) {
            return place < other.size() && other[place] == row[at];
        };
        const bool joined = has(row, at - 1) || has(row, at + 1) || has(below, at);
        loose += joined || is_among(row[at], empty_letters) || row[at] == wall_letter ? 0 : 1;
    }
    return loose > 2 || (loose > 0 && row.size() != below.size());
}

/// Every board of a list has the goal car, but only one row of a grid does.
bool starts_list(Lines lines) {
    std::size_t rows = 0;
    std::array<int, 2> with_car{};
    for (const std::size_t width = row_on(Lines(lines).take().text).size(); rows < 4; ++rows) {
        const std::string_view line = lines.take_filled().text;
        if (rows > 0 && row_on(line).size() != width) break;
        with_car[0] += contains(line, "AA") ? 1 : 0;
        with_car[1] += contains(line, "XX") ? 1 : 0;
    }
    return rows == 1 || std::max(with_car[0], with_car[1]) > 1 || (rows == 2 && with_car[0] + with_car[1] > 1);
}

/// The rows up to a blank line or other text; their cells are added to `cells`.
Passage take_rows(Lines& lines, std::string& cells) {
    Passage rows{lines.rest().text.substr(0, 0), lines.rest().line};
    for (Lines ahead = lines; !ahead.done(); lines = ahead) {
        const std::string_view line = ahead.take().text;
        const std::string row = row_on(line);
        if (row.empty()) break;
        cells += row;
        rows.text = spanning(rows.text, line);
    }
    return rows;
}

/// Goes on past blank lines while the grid is short of square and what follows has no goal car of its own.
Passage take_grid(Lines& lines, std::string& cells) {
    const std::size_t width = row_on(Lines(lines).take().text).size();
    Passage grid = take_rows(lines, cells);
    for (Lines ahead = lines; width <= model::limits::board_side && cells.size() < width * width; lines = ahead) {
        while (!ahead.done() && Lines(ahead).take().text.empty()) ahead.take();
        const std::string first = row_on(Lines(ahead).take().text);
        std::string more;
        if (first.size() != width) break;
        const Passage rest = take_rows(ahead, more);
        const auto in_both = [&](const char* car) { return contains(cells, car) && contains(more, car); };
        if (in_both("AA") || in_both("XX") || cells.size() + more.size() > width * width) break;
        cells += more;
        grid.text = spanning(grid.text, rest.text);
    }
    return grid;
}

void build_grid(model::Level& level, Passage grid) {
    BoardRows board;
    for (Lines lines(grid); !lines.done();) {
        const Passage line = lines.take_filled();
        board.add(row_on(line.text), line.line);
    }
    level.puzzle = rush_hour_from_letters(board);
}

bool recognises_letters(std::string_view text) {
    return std::ranges::any_of(text, is_capital);
}

void read_letters_text(Source& source, LazyCollection& collection) {
    std::string_view title;
    std::size_t list_width = 0;
    for (Lines lines({source.text()}); !lines.done();) {
        const Lines here = lines;
        const Passage line = lines.take();
        source.reached(line.text.data());
        if (line.text.empty()) continue;
        const std::optional<Listed> listed = listed_on(line.text);
        if (listed && (!listed->alone || listed->cells.size() == list_width || starts_list(here))) {
            list_width = listed->cells.size();
            // Small enough for std::function to hold in place.
            const auto build = [text = line.text](model::Level& level) { build_listed(level, text); };
            collection.add(std::exchange(title, {}), line.line, build);
            continue;
        }
        const std::string row = row_on(line.text);
        if (row.empty() || is_title(row, row_on(Lines(lines).take_filled().text))) {
            title = as_title(line.text);
            continue;
        }
        lines = here;
        std::string cells;
        const Passage grid = take_grid(lines, cells);
        const bool has_goal_car = contains(cells, "AA") || contains(cells, "XX");
        if (cells.size() < row.size() * (has_goal_car ? 2 : 4) || row.size() < 3 || !looks_like_board(cells)) continue;
        collection.add(std::exchange(title, {}), grid.line, [grid](model::Level& level) { build_grid(level, grid); });
    }
}

}  // namespace

const Format rushhour_letters_format{recognises_letters, read_letters_text};

}  // namespace puzzlescope::formats
