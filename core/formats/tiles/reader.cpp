// Reads sliding tiles: a board on each line, or grids, each perhaps followed by its goal.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/tiles/board.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::formats {
namespace {

bool names_goal(std::string_view label) {
    return std::ranges::any_of(std::array{"goal", "goal state", "goal_state"},
                               [&](const char* name) { return equal_in_any_case(label, name); });
}

/// Takes the board that follows, if it is labelled as the goal. Benchmark files often give a size, a board and then
/// the tiles in order, which is their goal too.
std::optional<TileBoard> take_goal(Lines& lines, const TileBoard& board) {
    Lines ahead = lines;
    const NumberLine line(ahead);
    const std::size_t cells = board.tiles.size();
    if (board.is_sized_line &&
        (line.numbers == tiles::blank_first(cells) || line.numbers == tiles::blank_last(cells))) {
        lines = ahead;
        return TileBoard{board.width, line.numbers, {}};
    }
    if (!names_goal(line.label)) return std::nullopt;
    if (line.numbers.empty()) lines = ahead;
    return take_tile_board(lines);
}

void refuse_typos(Lines lines, const Lines& end) {
    while (lines.rest().line < end.rest().line && !lines.done()) {
        const NumberLine line(lines);
        if (line.typo.empty() || line.numbers.empty()) continue;
        throw Fault(line.passage.line,
                    "'" + std::string(line.typo.substr(0, 20)) + "' is not a tile; the blank is 0, _, . or x");
    }
}

void build(model::Level& level, Lines lines) {
    const Lines start = lines;
    TileBoard board = take_tile_board(lines).value_or(TileBoard());
    std::vector<int> goal = take_goal(lines, board).value_or(TileBoard()).tiles;
    if (!is_arrangement(board.tiles) || !is_arrangement(goal)) refuse_typos(start, lines);
    if (board.width == 0) {
        const bool too_large = board.tiles.size() > std::size_t{model::limits::tiles_side} * model::limits::tiles_side;
        throw model::BadLevel(too_large ? "the board is past the limit of 16x16"
                                        : std::to_string(board.tiles.size()) +
                                              " tiles do not fill a square; look for a missing one, or write any "
                                              "other shape as a grid, with a row on each line");
    }
    tiles::Level tiles{static_cast<int>(board.width), std::move(board.tiles), std::move(goal)};
    level.puzzle = make_puzzle<tiles::Puzzle>(std::move(tiles), board.row_lines);
}

/// Programs and logs have lines of numbers too, but few among the rest.
bool recognises(std::string_view text) {
    int numeric = 0;
    int other = 0;
    for (Lines lines({text}); !lines.done() && numeric + other < 100;) {
        const NumberLine line(lines);
        if (!line.passage.text.starts_with('#')) ++(line.numbers.empty() ? other : numeric);
    }
    return numeric > 0 && other <= 10 + 2 * numeric;
}

void read(Source& source, LazyCollection& collection) {
    std::string_view title;
    for (Lines lines({source.text()}); !lines.done();) {
        const Lines start = lines;
        source.reached(start.rest().text.data());
        const NumberLine first(lines);
        if (!first.label.empty() && !to_int(first.label)) title = first.label;
        if (first.numbers.empty()) continue;
        lines = start;
        const std::optional<TileBoard> board = take_tile_board(lines);
        if (!board) continue;
        take_goal(lines, *board);
        collection.add(std::exchange(title, {}), first.passage.line,
                       [start](model::Level& level) { build(level, start); });
    }
}

}  // namespace

const Format tiles_format{recognises, read};

}  // namespace puzzlescope::formats
