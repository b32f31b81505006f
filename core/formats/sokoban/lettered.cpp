#include "core/formats/sokoban/lettered.h"

#include "core/formats/format.h"
#include "core/formats/sokoban/enclosure.h"
#include "core/formats/sokoban/picture.h"

namespace puzzlescope::formats {
namespace {

/// A row may have a stray letter, which then breaks the level rather than cutting it in two.
LetterGrids grids_in(Passage passage, const Legend& legend) {
    const auto is_row = [legend](std::u32string_view row, const std::vector<std::u32string>& above) {
        row = without_spaces_around(row);
        if (row.size() < 3) return false;
        if (!above.empty() && legend.to_xsb(row.front()) == '#' && legend.to_xsb(row.back()) == '#') return true;
        const auto letters = std::ssize(row) - std::ranges::count(row, U' ');
        const auto unknown = std::ranges::count_if(row, [&](char32_t letter) { return !legend.to_xsb(letter); });
        return unknown * 4 <= letters && letters > 1;
    };
    return {passage, legend, is_row};
}

bool has_part(const LetterGrid& grid, const Legend& legend, std::string_view parts) {
    const auto is_part = [&](char32_t letter) { return is_among(legend.to_xsb(letter).value_or('?'), parts); };
    return std::ranges::any_of(grid.rows, [&](const std::u32string& row) { return std::ranges::any_of(row, is_part); });
}

/// One line parts the level from more rows. If its walls are open on that side, they were one board.
Builder refuse_if_cut(std::size_t line, bool Openings::*side) {
    return [line, side](model::Level& level, const Choices& /*choices*/) {
        if (!(openings_of(level.puzzle->picture(level.puzzle->start())).*side)) return;
        throw Fault(line, "this line is in the middle of a board, but is not one of its rows");
    };
}

bool recognises_lettered(const Source& source) {
    const std::string_view head = source.text().substr(0, 1 << 16);
    const auto is_there = [&](const char* sign) { return contains(head, sign); };
    return source.choices().legend ||
           std::ranges::any_of(std::array{"# # #", "#  #  #", "\"#", "'#", "#,#", "#, #", "#\t#", "#;#"}, is_there);
}

void read_lettered_text(Source& source, LazyCollection& collection) {
    const Legend legend = source.choices().legend.value_or(Legend());
    LetterGrids grids = grids_in({source.text()}, legend);
    std::size_t line_below = 0;  // Of the last grid.
    bool was_board = false;
    bool had_player = false;
    while (const std::optional<LetterGrid> grid = grids.take()) {
        source.reached(grid->passage.text.data());
        const bool is_near = line_below > 0 && grid->passage.line == line_below + 1;
        const std::size_t between = std::exchange(line_below, grid->lines.back() + 1);
        const bool is_board = is_lettered_board(*grid, legend);
        // Two grids that each have a player are two boards, with a title or a blank line between them.
        const bool has_player = has_part(*grid, legend, "@+");
        const bool is_cut = std::exchange(had_player, has_player) != has_player && is_near;
        if (is_cut && was_board) collection.amend(collection.size() - 1, refuse_if_cut(between, &Openings::below));
        was_board = is_board;
        if (!is_board) continue;
        // Plain XSB has a reader of its own, which knows far more of what stands around the boards.
        if (!source.choices().legend && !grid->is_set_apart) return collection.clear();
        collection.add("", grid->passage, [passage = grid->passage](model::Level& level, const Choices& choices) {
            LetterGrids again = grids_in(passage, choices.legend.value_or(Legend()));
            read_lettered(level, again.take().value_or(LetterGrid()), choices);
        });
        if (is_cut) collection.amend(collection.size() - 1, refuse_if_cut(between, &Openings::above));
    }
    for (Lines lines({source.text()}); collection.size() > 0 && !lines.done();) {
        if (const Passage line = lines.take(); is_list_punctuation(line.text)) collection.account_for(line);
    }
}

}  // namespace

bool is_lettered_board(const LetterGrid& grid, const Legend& legend) {
    const bool has_player = has_part(grid, legend, "@+");
    if (grid.rows.size() < 3) return has_player && has_part(grid, legend, "$*");
    return has_player || has_part(grid, legend, "$.?");
}

void read_lettered(model::Level& level, const LetterGrid& grid, const Choices& choices) {
    const Legend legend = choices.legend.value_or(Legend());
    BoardRows board;
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        std::string row;
        for (const char32_t letter : grid.rows[y]) {
            const std::optional<char> known = legend.to_xsb(letter);
            if (!known) {
                const std::string cause = quoted_letter(letter) + " at " +
                                          to_string({static_cast<int>(row.size()), static_cast<int>(y)}) +
                                          " is not in the legend; add it with --legend";
                if (choices.legend && has_part(grid, legend, "#")) throw Fault(grid.lines[y], cause);
                throw Doubt(grid.lines[y], cause);
            }
            row += *known;
        }
        board.add(std::move(row), grid.lines[y]);
    }
    if (!has_part(grid, legend, "@+") && !(choices.legend && has_part(grid, legend, "#"))) {
        throw Doubt(0, "the board has no player");
    }
    read_xsb(level, std::move(board));
    if (!choices.legend) return;
    const std::string text = legend.text();
    level.assumptions.push_back({"The letters are read by the legend " + text + ".", "legend", text, {}, true});
}

const Format legend_format{recognises_lettered, read_lettered_text};

}  // namespace puzzlescope::formats
