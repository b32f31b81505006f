#include "core/formats/rushhour/line.h"

#include "core/formats/rushhour/classic.h"
#include "core/formats/rushhour/grid.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {
namespace {

/// A word in prose has mostly small letters, no empty cells, and seldom two of a kind together.
bool looks_like_board(std::string_view word) {
    // From 5x5, a word is too long to be anything else, even with a slip or two in it.
    const bool is_long = word.size() >= 24;
    std::size_t capitals = 0;
    std::size_t empty = 0;
    std::size_t walls = 0;
    std::size_t strays = 0;
    for (const char letter : word) {
        capitals += is_capital(letter) ? 1 : 0;
        empty += is_among(letter, empty_letters) ? 1 : 0;
        walls += letter == wall_letter ? 1 : 0;
        strays += is_cell(letter) ? 0 : 1;
    }
    const std::size_t side = side_of_square(word.size());
    if (strays > (is_long ? 2 : 0)) return false;
    if (empty == 0) return is_long && side > 0 && is_mostly_vehicles(word, side) && paired_letters(word).count() > 2;
    if (capitals == 0) {
        // With a cell too few or too many, the rows no longer line up, and only the horizontal vehicles show.
        return side > 0 ? is_mostly_vehicles(word, side) : is_long && contains(word, "xx") && empty * 6 > word.size();
    }
    return (capitals + empty + walls) * 2 > word.size() && (paired_letters(word).any() || (is_long && capitals > 1));
}

bool is_figure(std::string_view word) {
    return consists_of(word, "0123456789+-.#():") && count_among(word, "0123456789") > 0;
}

bool is_figures(std::string_view text) {
    return std::ranges::all_of(split(text, cell_separators), is_figure);
}

void refuse_words_after(std::string_view after) {
    for (const std::string_view word : split(after, cell_separators)) {
        if (is_figure(word)) continue;
        if (is_letter(word.front()) && to_int(word.substr(1))) {
            throw model::BadLevel(in_quotes(word) + " after the board limits a car's fuel, which these rules lack");
        }
        throw Doubt(0,
                    in_quotes(word) + " after the board is not understood; only figures or a # comment may follow it");
    }
}

}  // namespace

std::string_view BoardLine::title() const {
    if (std::ranges::none_of(before, is_letter)) return {};
    std::string_view label = before;
    while (is_among(label.back(), cell_separators) || is_among(label.back(), ":=")) label.remove_suffix(1);
    return label;
}

std::optional<BoardLine> board_on(std::string_view line) {
    if (is_comment(line)) return std::nullopt;
    for (std::size_t begin = 0, end = 0; begin < line.size(); begin = ++end) {
        while (end < line.size() && (is_letter(line[end]) || !is_among(line[end], cell_separators))) ++end;
        const std::string_view word = line.substr(begin, end - begin);
        if (word.size() < 9 || !looks_like_board(word)) continue;
        const std::string_view after = line.substr(end);
        return BoardLine{line.substr(0, begin), word, after.substr(0, std::min(after.find('#'), after.find("//")))};
    }
    return std::nullopt;
}

void build_board_line(model::Level& level, std::string_view line, const Choices& choices) {
    const BoardLine found = board_on(line).value_or(BoardLine());
    const std::size_t side = side_of_square(found.cells.size());
    if (side == 0) {
        const std::string cause = "the board has " + std::to_string(found.cells.size()) +
                                  " cells, which is not a square such as 36; write any other shape as a grid";
        if (paired_letters(found.cells).count() < 2) throw Doubt(0, cause);
        throw model::BadLevel(cause);
    }
    BoardRows board;
    for (std::size_t row = 0; row < side; ++row) board.add(std::string(found.cells.substr(row * side, side)), 0);
    rushhour::Level vehicles = vehicles_from_letters(board);
    refuse_words_after(found.after);
    send_out_usual_car(level, std::move(vehicles), choices);
    // With no cluster size after the board, a number before it may only be its place in the list.
    const std::vector<std::string_view> before = split(found.before, cell_separators);
    if (!before.empty() && is_figures(found.before) && !consists_of(found.after, cell_separators)) {
        if (const std::optional<int> slides = to_int(before.back()); slides >= 0) level.par = slides;
    }
}

}  // namespace puzzlescope::formats
