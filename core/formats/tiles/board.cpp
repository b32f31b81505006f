#include "core/formats/tiles/board.h"

#include <cmath>

#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

bool is_whole_board(std::span<const int> numbers) {
    return is_arrangement(numbers) || counts_from_one(numbers);
}

/// Four or five numbers may be anything, unless most are different tiles.
bool is_worth_a_level(const TileBoard& board) {
    const std::size_t count = board.tiles.size();
    return count >= 6 || (count >= 4 && count_different_tiles(board) * 3 >= count * 2);
}

/// A square board on one line. Before it may stand its number, and after it figures such as its optimal length.
std::optional<TileBoard> square_on(const NumberLine& line) {
    const std::span<const int> numbers = line.numbers;
    const auto side = static_cast<std::size_t>(std::sqrt(numbers.size()));
    const std::size_t spare = numbers.size() - side * side;
    if (side < 2) return std::nullopt;
    // A letter among a few figures is more likely a field of some other notation.
    if (side == 2 && spare > 0 && !line.typo.empty()) return std::nullopt;
    const auto from = [&](std::size_t first) {
        const std::span<const int> tiles = numbers.subspan(first, side * side);
        return TileBoard{side, {tiles.begin(), tiles.end()}, {line.passage.line}};
    };
    if (spare > 1 && (side < 3 || is_arrangement(numbers))) return std::nullopt;
    if (spare > 0 && is_arrangement(from(1).tiles)) return from(1);
    if (is_arrangement(from(0).tiles)) return from(0);
    // With a 0 among them, the line is a board with a tile too many, and not one that counts from 1.
    if (spare > 0 && counts_from_one(from(1).tiles) && numbers.front() != 0) return from(1);
    if (counts_from_one(from(0).tiles) && (spare == 0 || numbers[side * side] != 0)) return from(0);
    if (spare > 1 || (spare == 1 && is_arrangement(numbers))) return std::nullopt;
    return from(spare);
}

/// Two rows of a grid share no tile, so between them they have many that a board of one such line could not.
bool starts_grid(const NumberLine& first, const NumberLine& second) {
    const std::size_t width = first.numbers.size();
    if (width < 2 || second.numbers.size() != width || !second.label.empty() || !first.row_sizes.empty()) return false;
    std::vector<int> both = first.numbers;
    both.insert(both.end(), second.numbers.begin(), second.numbers.end());
    std::sort(both.begin(), both.end());
    const auto different = static_cast<std::size_t>(std::unique(both.begin(), both.end()) - both.begin());
    if (different == 2 * width) return true;
    if (width >= 9 && different * 2 < width * 3) return false;
    const std::optional<TileBoard> above = square_on(first);
    const std::optional<TileBoard> below = square_on(second);
    if (!above && !below) return !is_arrangement(first.numbers) || !is_arrangement(second.numbers);
    if (!above || !below) return count_too_large(above ? second.numbers : first.numbers, width) * 2 > width;
    const std::size_t cells = above->tiles.size();
    return count_too_large(above->tiles, cells) + count_too_large(below->tiles, cells) >= cells;
}

/// The most rows that make a whole arrangement. If none do, the board is broken, and ends at a blank line.
std::optional<TileBoard> take_grid(const NumberLine& first, Lines& lines) {
    TileBoard grid{first.numbers.size(), first.numbers, {first.passage.line}};
    std::optional<std::pair<TileBoard, Lines>> whole;
    std::optional<std::pair<TileBoard, Lines>> unbroken;
    for (Lines ahead = lines; grid.row_lines.size() <= model::limits::tiles_side;) {
        const NumberLine row(ahead);
        if (row.numbers.size() != grid.width || !row.label.empty()) break;
        const bool adjoins = row.passage.line == first.passage.line + grid.row_lines.size();
        const auto is_known = [&](int tile) { return std::ranges::count(grid.tiles, tile) > 0; };
        const bool is_whole = whole && whole->first.tiles.size() == grid.tiles.size();
        if (is_whole && std::ranges::any_of(row.numbers, is_known) && (!adjoins || grid.row_lines.size() >= grid.width))
            break;
        grid.tiles.insert(grid.tiles.end(), row.numbers.begin(), row.numbers.end());
        grid.row_lines.push_back(row.passage.line);
        if (is_whole_board(grid.tiles)) whole.emplace(grid, ahead);
        if (adjoins) unbroken.emplace(grid, ahead);
    }
    // Rows left over below a whole arrangement, too few to be another, show that it was only part of a broken one.
    const bool is_part = whole && unbroken && unbroken->first.tiles.size() > whole->first.tiles.size() &&
                         unbroken->first.tiles.size() < 2 * whole->first.tiles.size();
    const auto& found = whole && !is_part ? whole : unbroken;
    if (!found) return std::nullopt;
    lines = found->second;
    return found->first;
}

/// "[[1, 2, 3], [4, 5, 0]]", or "1 2 3 / 4 5 0".
TileBoard nested_board(const NumberLine& line) {
    const std::vector<std::size_t>& sizes = line.row_sizes;
    TileBoard board{sizes.front(), line.numbers, std::vector(sizes.size(), line.passage.line)};
    if (std::ranges::count(sizes, sizes.front()) != std::ssize(sizes)) board.row_sizes = sizes;
    return board;
}

/// Rows such as "135", on lines of their own or on one. With a digit for each tile, a board has at most ten cells.
std::optional<TileBoard> take_digit_rows(Lines& lines) {
    constexpr std::size_t most_cells = 10;
    TileBoard board;
    std::optional<std::pair<TileBoard, Lines>> found;
    for (Lines ahead = lines; !ahead.done();) {
        const NumberLine line(ahead);
        const std::vector<std::string_view> words = words_of(line.body);
        if (board.tiles.empty() && !words.empty()) board.width = words.front().size();
        const auto is_row = [&](std::string_view word) {
            return word.size() == board.width && !digits_of(word).empty();
        };
        const bool has_label = !line.label.empty() && count_among(line.passage.text, ":=") > 0;
        if (words.empty() || board.width < 2 || !std::ranges::all_of(words, is_row) ||
            (has_label && !board.tiles.empty()))
            break;
        for (const std::string_view word : words) {
            for (const int digit : digits_of(word)) board.tiles.push_back(digit);
            board.row_lines.push_back(line.passage.line);
        }
        if (board.tiles.size() > most_cells) break;
        // Three rows of three are taken even with a slip in them, unless the first two were whole and stand apart.
        const bool adjoins = line.passage.line < board.row_lines.front() + board.row_lines.size();
        const bool is_eight_puzzle =
            board.width == 3 && board.tiles.size() == 9 && (adjoins || !found) && count_different_tiles(board) >= 7;
        if ((board.row_lines.size() > 1 && is_arrangement(board.tiles)) || is_eight_puzzle) found.emplace(board, ahead);
    }
    if (!found) return std::nullopt;
    lines = found->second;
    return found->first;
}

/// Rows that touch and share no tile, but are not all as long: as when the blank is written as a space.
std::optional<TileBoard> take_uneven_grid(Lines& lines) {
    TileBoard board;
    Lines end = lines;
    for (Lines ahead = lines; board.row_lines.size() < model::limits::tiles_side; end = ahead) {
        const NumberLine row(ahead);
        const bool follows =
            board.row_lines.empty() || (row.label.empty() && row.passage.line == board.row_lines.back() + 1);
        const auto is_known = [&](int tile) { return std::ranges::count(board.tiles, tile) > 0; };
        if (!follows || row.numbers.size() < 2 || !row.row_sizes.empty() || std::ranges::any_of(row.numbers, is_known))
            break;
        board.tiles.insert(board.tiles.end(), row.numbers.begin(), row.numbers.end());
        board.row_lines.push_back(row.passage.line);
        board.row_sizes.push_back(row.numbers.size());
        board.width = std::max(board.width, row.numbers.size());
    }
    const bool is_even = board.tiles.size() == board.width * board.row_lines.size();
    // Two rows of very different lengths are more likely two lists of something else.
    const bool is_grid = board.row_sizes.size() > 2 || board.tiles.size() + 1 == 2 * board.width;
    if (is_even || !is_grid || count_too_large(board.tiles, board.width * board.row_lines.size()) > 0)
        return std::nullopt;
    lines = end;
    return board;
}

/// For a board whose first line has just been taken.
std::optional<TileBoard> take_rest(const NumberLine& first, Lines& lines) {
    if (!first.row_sizes.empty()) return nested_board(first);
    if (Lines ahead = lines; starts_grid(first, NumberLine(ahead))) return take_grid(first, lines);
    return square_on(first).value_or(TileBoard{0, first.numbers, {first.passage.line}});
}

std::optional<TileBoard> take_unsized(Lines& lines) {
    if (std::optional<TileBoard> board = take_digit_rows(lines)) return board;
    const NumberLine first(lines);
    return take_rest(first, lines);
}

/// "3", or rows and columns: "2 4". A grid shows its own shape, so the two may then come in either order.
std::optional<TileBoard> take_sized(Lines& lines) {
    Lines ahead = lines;
    const std::vector<int> size = NumberLine(ahead).numbers;
    if (size.empty() || size.size() > 2 || std::ranges::min(size) < 2) return std::nullopt;
    const auto rows = static_cast<std::size_t>(size.front());
    const auto columns = static_cast<std::size_t>(size.back());
    Lines after_one = ahead;
    const NumberLine one(after_one);
    if (one.numbers.size() == rows * columns && is_arrangement(one.numbers) && size.size() == 2) {
        lines = after_one;
        return TileBoard{columns, one.numbers, {one.passage.line}, true};
    }
    std::optional<TileBoard> board = take_unsized(ahead);
    if (!board || board->tiles.size() != rows * columns || (board->width == 2 && !is_arrangement(board->tiles)) ||
        count_different_tiles(*board) * 3 < board->tiles.size() * 2) {
        return std::nullopt;
    }
    // Rows with a gap among them show that the two numbers were the first row of a board before it.
    const std::vector<std::size_t>& at = board->row_lines;
    if (board->width == 2 && at.size() > 1 && at.back() - at.front() != (at[1] - at[0]) * (at.size() - 1))
        return std::nullopt;
    lines = ahead;
    return board;
}

}  // namespace

std::optional<TileBoard> take_tile_board(Lines& lines) {
    Lines ahead = lines;
    const NumberLine first(ahead);
    // A long line is no size and no short row, which spares a list of millions the other tries.
    const bool is_long = first.numbers.size() >= 9 && square_on(first);
    std::optional<TileBoard> board = is_long ? take_rest(first, ahead) : std::nullopt;
    for (const auto take : {take_uneven_grid, take_sized, take_unsized}) {
        if (board && is_worth_a_level(*board)) break;
        ahead = lines;
        board = take(ahead);
    }
    if (!board || !is_worth_a_level(*board)) return std::nullopt;
    board->has_numbered_blank = board->row_sizes.empty() && counts_from_one(board->tiles);
    if (board->has_numbered_blank) std::ranges::replace(board->tiles, static_cast<int>(board->tiles.size()), 0);
    lines = ahead;
    return board;
}

std::size_t count_different_tiles(const TileBoard& board) {
    // A board that has lost a row or a tile still has the numbers of the whole.
    const std::size_t cells =
        std::max(board.tiles.size() + 1, board.width * std::max(board.width, board.row_lines.size()));
    std::vector<int> different = board.tiles;
    std::sort(different.begin(), different.end());
    different.erase(std::unique(different.begin(), different.end()), different.end());
    return different.size() - count_too_large(different, cells);
}

}  // namespace puzzlescope::formats
