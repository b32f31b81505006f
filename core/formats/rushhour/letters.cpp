// Reads Rush Hour in letters: a square board on each line, or grids.
#include "core/formats/format.h"
#include "core/formats/rushhour/exits.h"
#include "core/formats/rushhour/grid.h"
#include "core/formats/rushhour/line.h"

namespace puzzlescope::formats {
namespace {

/// A long word of cells is a whole board, or the first row of a wide grid. In a grid no two rows have the same
/// horizontal vehicle, but the boards of a list nearly always do.
bool starts_list(Lines lines) {
    const DrawnRow first(lines.take());
    if (first.is_framed || first.arrow) return false;
    const std::size_t side = side_of_square(first.cells.size());
    if (side >= 6 && is_mostly_vehicles(first.cells, side)) return true;
    std::bitset<128> seen = paired_letters(first.cells);
    for (int rows = 1; rows < 4; ++rows) {
        const DrawnRow row(lines.take_filled());
        if (row.without_exit().size() != first.without_exit().size() && !row.is_lone_exit()) return rows == 1;
        if ((seen & paired_letters(row.cells)).any()) return true;
        seen |= paired_letters(row.cells);
    }
    return false;
}

void build_grid(model::Level& level, Passage passage, const Choices& choices) {
    Lines lines(passage);
    std::optional<Drawing> drawing = take_drawing(lines);
    if (!drawing) throw Doubt(0, "the grid's rows cannot be told from the text below them");
    build_drawing(level, std::move(*drawing), choices);
}

bool recognises_letters(const Source& source) {
    return std::ranges::any_of(source.text(), is_letter);
}

void read_letters_text(Source& source, LazyCollection& collection) {
    std::size_t list_width = 0;
    std::size_t next_grid_line = 0;  // None starts above this.
    for (Lines lines({source.text()}); !lines.done();) {
        Lines here = lines;
        const Passage line = lines.take();
        source.reached(line.text.data());
        if (line.text.empty()) continue;
        const std::optional<BoardLine> board = board_on(line.text);
        const auto is_alone = [&] { return !DrawnRow(line).cells.empty(); };
        if (board && (board->cells.size() == list_width || !is_alone() || starts_list(here))) {
            list_width = board->cells.size();
            // Small enough for std::function to hold in place.
            collection.add(board->title(), line, [text = line.text](model::Level& level, const Choices& choices) {
                build_board_line(level, text, choices);
            });
            continue;
        }
        if (line.line < next_grid_line) continue;
        const std::optional<Drawing> drawing = take_drawing(here);
        next_grid_line = here.rest().line;
        if (!drawing) continue;
        lines = here;
        collection.add("", drawing->passage, [passage = drawing->passage](model::Level& level, const Choices& choices) {
            build_grid(level, passage, choices);
        });
    }
}

}  // namespace

const Format rushhour_letters_format{recognises_letters, read_letters_text};

}  // namespace puzzlescope::formats
