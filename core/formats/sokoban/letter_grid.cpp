#include "core/formats/sokoban/letter_grid.h"

#include <numeric>
#include <utility>

#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// Rows beyond these add nothing: the board is past the limit.
constexpr std::size_t most_rows_kept = model::limits::board_side + 1;

bool is_one_of(char32_t letter, std::u32string_view letters) {
    return letters.find(letter) != std::u32string_view::npos;
}

/// Without the `name =` or `"key":` before a list.
std::string_view without_name(std::string_view line) {
    const std::size_t bracket = line.find_first_of("[({");
    const std::size_t sign = line.substr(0, bracket).find_first_of("=:");
    const bool is_named = bracket != std::string_view::npos && sign != std::string_view::npos &&
                          std::ranges::any_of(line.substr(0, sign), is_letter) && !contains(line.substr(0, sign), ",");
    return is_named ? line.substr(bracket) : line;
}

/// Gathers rows from lists, whose items are single letters or, in quotes, whole rows. A row may span lines.
struct ListScanner {
    std::vector<std::u32string> rows;
    std::u32string row;
    bool is_open = false;  ///< The row began with a bracket, and so ends with one.

    /// False if the line is something else.
    bool read(std::u32string_view line) {
        bool has_item = true;  // Since the last comma. Two commas together have floor between them.
        bool is_list = false;
        for (std::size_t at = 0; at < line.size(); ++at) {
            const char32_t letter = line[at];
            if (letter == ' ') continue;
            if (is_one_of(letter, U",;\t")) {
                if (!std::exchange(has_item, false) && !row.empty()) row += ' ';
            } else if (is_one_of(letter, U"[({])}")) {
                end_row();
                is_open = is_one_of(letter, U"[({");
            } else if (is_one_of(letter, U"\"'")) {
                const std::size_t end = line.find(letter, at + 1);
                if (end == std::u32string_view::npos) return false;
                add_string(line.substr(at + 1, end - at - 1));
                at = end;
                has_item = true;
            } else {
                if (at + 1 < line.size() && !is_one_of(line[at + 1], U" ,;\t])}")) return false;
                row += letter;
                has_item = true;
                continue;
            }
            is_list = true;
        }
        if (!is_open || row.size() > most_rows_kept) end_row();
        return is_list;
    }

private:
    void add_string(std::u32string_view text) {
        if (text.ends_with(U"\\n")) text.remove_suffix(2);
        row += text.empty() ? U" " : text;
        if (text.size() > 1) end_row();
    }

    void end_row() {
        if (!row.empty()) rows.push_back(std::exchange(row, {}));
    }
};

}  // namespace

void close_up(LetterGrid& grid) {
    std::size_t margin = std::u32string::npos;
    for (const std::u32string& row : grid.rows) margin = std::min(margin, row.find_first_not_of(' '));
    std::size_t pitch = 0;
    for (const std::u32string& row : grid.rows) {
        for (std::size_t at = margin; at < row.size(); ++at)
            pitch = row[at] == ' ' ? pitch : std::gcd(pitch, at - margin);
    }
    // A row or two may have all their letters on even cells by chance.
    if (pitch == 0 || grid.rows.size() < 3) pitch = 1;
    grid.is_set_apart |= pitch > 1;
    for (std::u32string& row : grid.rows) {
        std::u32string cells;
        for (std::size_t at = margin; at < row.size(); at += pitch) cells += row[at];
        row = std::move(cells);
    }
}

std::optional<LetterGrid> LetterGrids::take() {
    // No board within the limits is written on a longer line, even as one list.
    constexpr std::size_t longest_line = 1 << 19;
    LetterGrid grid;
    ListScanner list;
    std::optional<Passage> first_line;
    bool is_double_spaced = false;
    for (Lines ahead = lines_; !ahead.done(); lines_ = ahead) {
        const Passage line = ahead.take();
        if (line.text.empty()) {
            is_double_spaced |= grid.rows.size() == 1;
            const bool goes_on = is_double_spaced && !Lines(ahead).take().text.empty();
            if (grid.rows.empty() || goes_on) continue;
            break;
        }
        const std::u32string letters = code_points(line.text.substr(0, longest_line));
        const bool is_known =
            std::ranges::all_of(letters, [&](char32_t letter) { return legend_.to_xsb(letter).has_value(); });
        // Below rows that are not lists, a comma is a cell.
        const bool may_be_listed = !is_known && (grid.rows.empty() || grid.is_set_apart);
        const bool is_listed = may_be_listed && list.read(code_points(without_name(line.text.substr(0, longest_line))));
        if (!is_listed) list = {.rows = {letters}, .row = {}};
        const std::vector<std::u32string> rows = std::exchange(list.rows, {});
        const bool opens_first_row = grid.rows.empty() && rows.empty() && list.row.empty() && list.is_open;
        if (opens_first_row || (!first_line && (!rows.empty() || !list.row.empty()))) first_line = line;
        // A bracket that closes no row closes the list of rows.
        if (rows.empty() && !list.is_open && !grid.rows.empty()) break;
        if (rows.empty() && !list.is_open) first_line.reset();
        if (rows.empty()) continue;
        if (!is_row_(rows.front(), grid.rows)) {
            if (!grid.rows.empty()) break;
            first_line.reset();
            continue;
        }
        for (std::size_t index = 0; index < rows.size() && grid.rows.size() < most_rows_kept; ++index) {
            grid.rows.push_back(rows[index]);
            grid.lines.push_back(line.line);
        }
        grid.passage = spanning(first_line.value_or(line), line);
        grid.is_set_apart |= is_listed;
    }
    if (grid.rows.empty()) return std::nullopt;
    close_up(grid);
    return grid;
}

Tally tally_of(const LetterGrid& grid) {
    Tally tally;
    for (const std::u32string& row : grid.rows) {
        for (const char32_t letter : row) ++tally[letter];
    }
    return tally;
}

bool could_be_sokoban(const LetterGrid& grid) {
    constexpr std::size_t most_letters = 9;  // Seven parts, what is outside the walls, and one to spare.
    const Tally tally = tally_of(grid);
    const std::size_t letters = tally.size() - tally.count(' ');
    if (grid.rows.size() < 3 || letters < 3 || letters > most_letters) return false;

    std::vector<std::size_t> counts;
    counts.reserve(tally.size());
    for (const auto& entry : tally) counts.push_back(entry.second);
    std::ranges::sort(counts, std::greater());
    const std::size_t cells = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
    const bool is_plain = counts[0] * 5 >= cells * 2 || (counts[0] + counts[1]) * 5 >= cells * 3;
    return is_plain && cells >= 9;
}

bool is_list_punctuation(std::string_view line) {
    return consists_of(without_name(line), "[](){},; \t");
}

std::u32string_view without_spaces_around(std::u32string_view row) {
    row.remove_prefix(std::min(row.find_first_not_of(' '), row.size()));
    return row.substr(0, row.find_last_not_of(' ') + 1);
}

}  // namespace puzzlescope::formats
