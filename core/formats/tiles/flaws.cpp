#include "core/formats/tiles/flaws.h"

#include "core/model/errors.h"
#include "core/puzzles/tiles/rules.h"

namespace puzzlescope::formats {
namespace {

model::Remark uneven_row(const TileBoard& board) {
    const std::size_t width = std::ranges::max(board.row_sizes);
    const auto shortest = std::ranges::min_element(board.row_sizes);
    const auto row = static_cast<std::size_t>(shortest - board.row_sizes.begin());
    const bool has_blank = std::ranges::count(board.tiles, 0) > 0;
    return {board.row_lines[std::min(row, board.row_lines.size() - 1)],
            (row + 1 == board.row_sizes.size() ? "the last row" : "this row") + (" has " + std::to_string(*shortest)) +
                " tiles, but another has " + std::to_string(width) +
                (has_blank ? "" : "; the blank is missing, so write it as 0 or _")};
}

std::optional<model::Remark> first_typo(Passage passage) {
    for (Lines lines(passage); !lines.done();) {
        const NumberLine line(lines);
        if (line.typo.empty() || line.numbers.empty()) continue;
        return {{line.passage.line, in_quotes(line.typo) + " is not a tile; the blank is 0, _, ., *, - or one letter"}};
    }
    return std::nullopt;
}

}  // namespace

std::optional<model::Remark> flaw_in(const TileBoard& board, Passage passage, bool needs_shape) {
    if (!board.row_sizes.empty()) return uneven_row(board);
    const bool is_whole = is_arrangement(board.tiles);
    if (std::optional<model::Remark> typo = is_whole ? std::nullopt : first_typo(passage)) return typo;
    if (board.width == 0 && (needs_shape || !is_whole)) {
        const bool too_large = board.tiles.size() > std::size_t{model::limits::tiles_side} * model::limits::tiles_side;
        return {{passage.line, too_large ? "the board is past the limit of 16x16"
                                         : std::to_string(board.tiles.size()) +
                                               " tiles do not fill a square; look for a missing one, or write any "
                                               "other shape as a grid, with a row on each line"}};
    }
    try {
        if (!is_whole) tiles::Rules({static_cast<int>(board.width), board.tiles});
    } catch (const model::BadLevel& fault) {
        const auto row = static_cast<std::size_t>(fault.row().value_or(0));
        return {{board.row_lines[std::min(row, board.row_lines.size() - 1)], fault.what()}};
    }
    return std::nullopt;
}

bool is_clearly_tiles(const TileBoard& board) {
    const std::size_t count = board.tiles.size();
    const std::size_t slips = count - count_different_tiles(board);
    return count >= 6 && slips <= (count < 8 && board.width == 0 ? 0 : std::max<std::size_t>(1, count / 4));
}

}  // namespace puzzlescope::formats
