#include "core/formats/tiles/board.h"

#include <cmath>

#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

/// Enough to tell a slip in a board from numbers that mean something else: two in three are different tiles.
bool is_mostly_tiles(const TileBoard& board) {
    const std::size_t cells = std::max(board.tiles.size(), board.width * board.width);
    std::vector<int> different = board.tiles;
    std::sort(different.begin(), different.end());
    different.erase(std::unique(different.begin(), different.end()), different.end());
    const std::size_t tiles = different.size() - count_too_large(different, cells);
    return board.tiles.size() >= 4 && tiles * 3 >= board.tiles.size() * 2;
}

/// A square board on one line. Before it may stand its number, and after it figures such as its optimal length.
std::optional<TileBoard> square_on(const NumberLine& line) {
    const std::span<const int> numbers = line.numbers;
    const auto side = static_cast<std::size_t>(std::sqrt(numbers.size()));
    const std::size_t spare = numbers.size() - side * side;
    if (side < 2) return std::nullopt;
    const auto from = [&](std::size_t first) {
        const std::span<const int> tiles = numbers.subspan(first, side * side);
        return TileBoard{side, {tiles.begin(), tiles.end()}, {line.passage.line}};
    };
    if (spare > 1 && (side < 3 || is_arrangement(numbers))) return std::nullopt;
    if (spare > 0 && is_arrangement(from(1).tiles)) return from(1);
    if (is_arrangement(from(0).tiles)) return from(0);
    if (spare > 1 || (spare == 1 && is_arrangement(numbers))) return std::nullopt;
    return from(spare);
}

/// Two rows of a grid share no tile, so between them they have many that a board of one such line could not.
bool starts_grid(const NumberLine& first, const NumberLine& second) {
    const std::size_t width = first.numbers.size();
    if (width < 2 || second.numbers.size() != width || !second.label.empty()) return false;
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
        if (is_arrangement(grid.tiles)) whole.emplace(grid, ahead);
        if (adjoins) unbroken.emplace(grid, ahead);
    }
    // Rows left over below a whole arrangement, too few to be another, show that it was only part of a broken one.
    const bool is_part = whole && unbroken && unbroken->first.tiles.size() > whole->first.tiles.size() &&
                         unbroken->first.tiles.size() < 2 * whole->first.tiles.size();
    const auto& found = whole && !is_part ? whole : unbroken;
    if (!found) return std::nullopt;
    lines = found->second;
    return is_mostly_tiles(found->first) ? std::optional(found->first) : std::nullopt;
}

std::optional<TileBoard> take_unsized(Lines& lines) {
    const NumberLine first(lines);
    if (Lines ahead = lines; starts_grid(first, NumberLine(ahead))) return take_grid(first, lines);
    const TileBoard board = square_on(first).value_or(TileBoard{0, first.numbers, {first.passage.line}});
    return is_mostly_tiles(board) ? std::optional(board) : std::nullopt;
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
    if (!board || board->tiles.size() != rows * columns || (board->width == 2 && !is_arrangement(board->tiles))) {
        return std::nullopt;
    }
    lines = ahead;
    return board;
}

}  // namespace

std::optional<TileBoard> take_tile_board(Lines& lines) {
    std::optional<TileBoard> board = take_sized(lines);
    return board ? board : take_unsized(lines);
}

}  // namespace puzzlescope::formats
