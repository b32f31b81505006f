#include "core/formats/rushhour/drawing.h"

#include "core/formats/rushhour/grid.h"

namespace puzzlescope::formats {
namespace {

/// "+------+", above or below a framed board.
bool is_frame(std::string_view line) {
    return consists_of(line, "+-=_ ") && (contains(line, "+-") || contains(line, "=="));
}

bool are_spaced(const std::vector<std::string_view>& words) {
    return words.size() > 3 && std::ranges::all_of(words, [](std::string_view word) { return word.size() == 1; });
}

/// A word above or below a grid is all letters too, but they do not join up into vehicles. A row with a slip in it must
/// not pass for one, or the board would be read without it.
bool is_word(const DrawnRow& row, const DrawnRow& above, const DrawnRow& below) {
    const std::string_view cells = row.without_exit();
    const bool is_in_one_case =
        std::ranges::none_of(cells, is_capital) || count_among(cells, "abcdefghijklmnpqrstuvwyz") == 0;
    if (row.is_lone_exit() || row.is_framed || cells.size() < row.cells.size()) return false;
    if (count_among(cells, "._") > (is_in_one_case ? 0U : 1U)) return false;
    std::size_t loose = 0;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        const auto has = [&](std::string_view other, std::size_t place) {
            return place < other.size() && other[place] == cells[at];
        };
        const bool joined =
            has(cells, at - 1) || has(cells, at + 1) || has(above.without_exit(), at) || has(below.without_exit(), at);
        loose += joined || is_among(cells[at], empty_letters) || cells[at] == wall_letter ? 0 : 1;
    }
    const auto is_as_wide = [&](const DrawnRow& other) { return other.without_exit().size() == cells.size(); };
    if (is_as_wide(above) || is_as_wide(below)) return loose > 2 && (!is_in_one_case || paired_letters(cells).none());
    return loose > 0;
}

/// The rows up to a blank line or other text.
std::vector<DrawnRow> take_rows(Lines& lines) {
    std::vector<DrawnRow> rows;
    for (Lines ahead = lines; !ahead.done(); lines = ahead) {
        DrawnRow row(ahead.take());
        if (row.cells.empty()) break;
        if (is_word(row, rows.empty() ? DrawnRow(Passage()) : rows.back(), DrawnRow(Lines(ahead).take_filled()))) break;
        if (rows.size() <= model::limits::board_side + 1) rows.push_back(std::move(row));
    }
    return rows;
}

std::bitset<128> horizontal_vehicles(const std::vector<DrawnRow>& rows) {
    std::bitset<128> letters;
    for (const DrawnRow& row : rows) letters |= paired_letters(row.cells);
    return letters;
}

/// Up to three numbers, on lines of their own.
std::vector<int> take_figures(Lines& lines) {
    const auto is_number = [](std::string_view word) { return to_int(word).has_value(); };
    std::vector<int> figures;
    for (Lines ahead = lines; !ahead.done(); lines = ahead) {
        const std::vector<std::string_view> words = split(ahead.take_filled().text, " \t,x", 4);
        if (words.empty() || figures.size() + words.size() > 3 || !std::ranges::all_of(words, is_number)) break;
        for (const std::string_view word : words) figures.push_back(to_int(word).value_or(0));
    }
    while (!figures.empty() && !lines.done() && Lines(lines).take().text.empty()) lines.take();
    return figures;
}

/// Goes on past blank lines, or one line of text, while the grid is short of its height and what follows repeats none
/// of its vehicles.
void take_later_rows(Drawing& drawing, Lines& lines) {
    std::vector<DrawnRow>& rows = drawing.rows;
    const auto full_rows = [](const std::vector<DrawnRow>& some) {
        return some.size() - static_cast<std::size_t>(std::ranges::count_if(some, &DrawnRow::is_lone_exit));
    };
    for (Lines ahead = lines; !ahead.done() && rows.size() <= model::limits::board_side; lines = ahead) {
        std::optional<Passage> text;
        if (Lines past = ahead; !drawing.interruption && !past.take().text.empty()) {
            text = ahead.take();
        } else {
            while (!ahead.done() && Lines(ahead).take().text.empty()) ahead.take();
        }
        const std::vector<DrawnRow> more = take_rows(ahead);
        if (more.empty()) return;
        // An exit's row is a cell wider than the others.
        const std::size_t width = (rows.back().is_lone_exit() ? more.front() : rows.back()).cells.size();
        const std::size_t next_width = more.front().is_lone_exit() ? width : more.front().cells.size();
        const std::size_t height = drawing.figures.size() > 1 ? static_cast<std::size_t>(drawing.figures[0]) : width;
        const bool fits = std::max(width, next_width) <= std::min(width, next_width) + 1 &&
                          full_rows(rows) + full_rows(more) <= height;
        if (!fits || (horizontal_vehicles(rows) & horizontal_vehicles(more)).any()) return;
        rows.insert(rows.end(), more.begin(), more.end());
        if (text) drawing.interruption = text;
    }
}

/// A row of dashes is empty cells on a board that has dashes for those, and otherwise a line drawn above or below it.
void drop_rules(std::vector<DrawnRow>& rows) {
    const auto is_rule = [](const DrawnRow& row) { return consists_of(row.cells, "-") && !row.is_framed; };
    const auto has_other_empty = [](const DrawnRow& row) { return count_among(row.cells, "._") > 0; };
    const auto is_mixed = [&](const DrawnRow& row) { return contains(row.cells, "-") && !is_rule(row); };
    if (std::ranges::any_of(rows, has_other_empty) || std::ranges::none_of(rows, is_mixed))
        std::erase_if(rows, is_rule);
}

bool is_board(const std::vector<DrawnRow>& rows) {
    if (rows.size() < 2) return false;
    const std::size_t width = rows[(rows.size() - (rows.front().is_lone_exit() ? 0 : 1)) / 2].without_exit().size();
    std::string cells;
    for (const DrawnRow& row : rows) {
        std::string even(row.is_lone_exit() ? "" : row.without_exit());
        even.resize(width, '.');
        cells += even;
    }
    // It takes two of three signs: four rows, a usual goal car, and an empty cell.
    const auto has = [&](const char* car) { return contains(cells, car); };
    const bool has_goal_car = std::ranges::any_of(std::array{"AA", "XX", "xx", "RR", "PP"}, has) ||
                              std::ranges::any_of(rows, &DrawnRow::is_lone_exit);
    const auto has_empty = [](const DrawnRow& row) { return count_among(row.cells, empty_letters) > 0; };
    const int signs =
        (rows.size() >= 4 ? 1 : 0) + (has_goal_car ? 1 : 0) + (std::ranges::any_of(rows, has_empty) ? 1 : 0);
    return width >= 3 && signs >= 2 && is_mostly_vehicles(cells, width);
}

}  // namespace

DrawnRow::DrawnRow(Passage line) : passage(line) {
    std::string_view text = line.text;
    if (text.ends_with('>')) {
        arrow = Direction::right;
        text.remove_suffix(text.ends_with("=>") || text.ends_with(" ->") ? 2 : 1);
    } else if (trim_start(text).starts_with('<')) {
        arrow = Direction::left;
        text = trim_start(text).substr(1);
    }
    is_framed = trim_start(text).starts_with('|');
    is_closed = text.ends_with('|');
    const std::vector<std::string_view> words = split(text, cell_separators);
    // Between bars, a space is an empty cell, unless it only sets cells apart.
    if (is_framed && count_among(text, "._-") == 0 && count_among(text, "|") <= 2 && contains(trim_start(text), " ") &&
        !are_spaced(words)) {
        cells = trim_start(text).substr(1);
        if (is_closed && !cells.empty()) cells.pop_back();
        std::ranges::replace(cells, ' ', '.');
        if (!std::ranges::all_of(cells, is_cell)) cells.clear();
        return;
    }
    // A '#' may be meant for a wall, and a row that starts with one must not vanish as a comment.
    if (words.empty() || (is_comment(text) && !words[0].starts_with('#'))) return;
    indent = static_cast<std::size_t>(words[0].data() - line.text.data());
    if (words.size() > 1) pitch = static_cast<std::size_t>(words[1].data() - words[0].data());
    for (const std::string_view word : words) {
        if (words.size() > 1 && word.size() > 1) {
            cells.clear();
            return;
        }
        cells += word;
    }
    // A row with a slip in it is still a row, and breaks its level. So is one in which vehicles have other marks.
    const auto strays = std::ssize(cells) - std::ranges::count_if(cells, is_cell);
    const bool is_row_like =
        cells.size() > 3 && (count_among(cells, "._") > 0 || paired_letters(cells).any() || contains(cells, "oo"));
    if ((strays > 0 && (!is_row_like || strays * 2 > std::ssize(cells))) || (cells.size() == 1 && cells != "K"))
        cells.clear();
}

std::string_view DrawnRow::without_exit() const {
    const std::string_view all = cells;
    if (!contains(all, "PP") || count_among(all, "K") != 1) return all;
    return all.starts_with('K') ? all.substr(1) : all.substr(0, all.size() - (all.ends_with('K') ? 1 : 0));
}

bool DrawnRow::is_lone_exit() const {
    return count_among(cells, "K") == 1 && count_among(cells, "._-") + 1 == cells.size() && !is_framed;
}

std::optional<Drawing> take_drawing(Lines& lines) {
    Lines ahead = lines;
    Drawing drawing{Lines(lines).take(), take_figures(ahead), {}, {}};
    if (is_frame(Lines(ahead).take().text)) ahead.take();
    drawing.rows = take_rows(ahead);
    if (drawing.rows.empty()) return std::nullopt;
    take_later_rows(drawing, ahead);
    if (is_frame(Lines(ahead).take().text)) ahead.take();
    drop_rules(drawing.rows);
    if (!is_board(drawing.rows)) {
        constexpr std::size_t few_rows = 16;
        if (drawing.rows.size() > few_rows) lines = ahead;
        return std::nullopt;
    }
    // A single number is the board's side, or else its title.
    if (drawing.figures.size() == 1 && drawing.figures[0] != std::ssize(drawing.rows)) return std::nullopt;
    drawing.passage.text = {drawing.passage.text.data(), ahead.rest().text.data()};
    lines = ahead;
    return drawing;
}

}  // namespace puzzlescope::formats
