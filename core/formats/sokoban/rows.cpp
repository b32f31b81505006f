#include "core/formats/sokoban/rows.h"

#include <utility>

namespace puzzlescope::formats {
namespace {

constexpr std::string_view sokoban_letters = "#@+$*.pPbB-_ \t";
constexpr std::string_view run_length_letters = "#@+$*.pPbB-_ \t0123456789()|";
constexpr std::string_view any_picture_letters = "#@+$*.pPbB-_ \t?XmsACG";
constexpr auto longest_row = static_cast<std::size_t>(model::limits::board_side);

/// Titles such as "#50 (3)" and "30-8-55" use the same characters, but leave a count with nothing to repeat.
bool is_run_length(std::string_view line) {
    if (!consists_of(line, run_length_letters)) return false;
    std::ptrdiff_t depth = 0;
    char before = ' ';
    for (const char letter : line) {
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        if (depth < 0 || (letter == ')' && is_digit(before)) || (letter == '0' && !is_digit(before))) return false;
        before = letter;
    }
    // "12B" and "#12B" are titles, and "3#2B" is a row.
    const bool ends_in_stored_box = before == 'B' && contains(line.substr(1), "#");
    return depth == 0 &&
           (is_among(before, "#|)-_*") || ends_in_stored_box || (contains(line, "|") && !is_digit(before)));
}

/// Stored boxes may stand in for a wall. One or two at the margin are more likely a title.
bool is_row_of_stored_boxes(std::string_view line) {
    return consists_of(line, "B-_ \t") && contains(line, "B") && line.size() > 2;
}

/// A wall at each end, and at most a slip or two of the finger between: the board is then broken, and not cut in two.
bool is_walled(std::string_view line) {
    return line.size() > 2 && line.front() == '#' && line.back() == '#' &&
           count_among(line, any_picture_letters) + 2 >= line.size();
}

std::string expanded(std::string_view line, std::size_t number) {
    struct Group {
        std::size_t begin;
        std::size_t times;
    };
    std::string text;
    const auto repeat_from = [&](Group group) {
        const std::string part = text.substr(group.begin);
        if (group.begin + part.size() * group.times > longest_row * (longest_row + 1))
            BoardRows::fail_too_large(number);
        for (; group.times > 1; --group.times) text += part;
    };
    std::vector<Group> open;
    std::size_t count = 0;
    for (const char letter : line) {
        if (is_digit(letter)) {
            count = count * 10 + static_cast<std::size_t>(letter - '0');
            if (count > longest_row) BoardRows::fail_too_large(number);
            continue;
        }
        const Group here{text.size(), std::max<std::size_t>(std::exchange(count, 0), 1)};
        if (letter == '(') {
            if (open.size() == model::limits::nesting) fail_too_deep(number);
            open.push_back(here);
        } else if (letter == ')') {
            repeat_from(open.back());
            open.pop_back();
        } else {
            text += letter;
            repeat_from(here);
        }
    }
    return text;
}

std::string without_tabs(std::string_view row) {
    std::string text;
    for (const char letter : row.substr(0, longest_row + 1)) {
        text.append(letter == '\t' ? 8 - text.size() % 8 : 1, letter == '\t' ? ' ' : letter);
    }
    return text;
}

}  // namespace

std::string_view unquoted(std::string_view line) {
    while (trim_start(line).starts_with('>')) line = trim_start(line).substr(1);
    return line;
}

LineKind kind_of_line(std::string_view line) {
    if (is_row_of_stored_boxes(trim_end(line))) return LineKind::row;
    line = trim(line);
    if (line.empty()) return LineKind::blank;
    if (consists_of(line, sokoban_letters) || is_run_length(line)) {
        const bool is_closed_by_boxes = line.size() > 2 && line.front() == 'B' && line.back() == 'B';
        if (count_among(line, "#*$@") > 0 || is_closed_by_boxes) return LineKind::row;
        return count_among(line, "pPbB") == 0 ? LineKind::floor : LineKind::text;
    }
    return is_walled(line) ? LineKind::row : LineKind::text;
}

void add_rows(BoardRows& board, std::string_view line, std::size_t number) {
    if (consists_of(line, sokoban_letters) || !is_run_length(line)) return board.add(without_tabs(line), number);
    const std::string text = expanded(line, number);
    for (const std::string_view row : split(text, "|")) board.add(without_tabs(row), number);
}

BoardRows rows_of(Passage board) {
    // A row's floor is kept whole, but for what every row has in front.
    std::size_t margin = std::string_view::npos;
    for (Lines lines(board); !lines.done();) {
        margin = std::min(margin, without_tabs(unquoted(lines.take().text)).find_first_not_of(' '));
    }
    BoardRows rows;
    for (Lines lines(board); !lines.done();) {
        const Passage line = lines.take();
        const std::string_view text = unquoted(line.text);
        const std::size_t indent = text.size() - trim_start(text).size();
        if (indent == text.size()) continue;
        const std::string spaces = without_tabs(text.substr(0, indent));
        add_rows(rows, spaces.substr(std::min(margin, spaces.size())).append(text.substr(indent)), line.line);
    }
    return rows;
}

}  // namespace puzzlescope::formats
