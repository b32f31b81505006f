// Reads Sokoban from the lists of a program: rows of digits, as UCLA's CS161 has them, of letters, or in strings.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/sokoban/finish.h"
#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/sokoban/lettered.h"
#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/tables.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

const Legend& ucla_legend() {
    static const Legend legend =
        Legend::parse("floor=0,wall=1,box=2,player=3,storage=4,box-on-storage=5,player-on-storage=6");
    return legend;
}

/// The rows end to end in XSB's letters, with '?' for one that the legend lacks.
std::string cells_by(const Legend& legend, std::span<const std::u32string> rows) {
    std::string cells;
    for (const std::u32string& row : rows) {
        for (const char32_t letter : row) cells += legend.to_xsb(letter).value_or('?');
    }
    return cells;
}

/// Other tables of small numbers, such as of directions or of tiles, are not levels.
bool is_ucla_level(const FoundTable& found) {
    const std::vector<std::u32string>& rows = found.table.grid.rows;
    const std::string top = cells_by(ucla_legend(), std::span(rows).first(1));
    if (consists_of(top, "# ") && contains(top, "###")) return true;
    const std::string cells = cells_by(ucla_legend(), rows);
    // A board without a wall on top shows by its other rows that it is a broken level, and not some other list.
    if (found.table.fault || contains(cells, "?"))
        return count_among(cells, "# ") * 3 > cells.size() * 2 && count_among(cells, "@+$") > 0 && cells.size() > 9;
    constexpr std::string_view by_code = " #$@.*+";
    const bool is_tile_board =
        cells.size() <= by_code.size() && std::ranges::is_permutation(cells, by_code.substr(0, cells.size()));
    const bool has_pieces = count_among(cells, "$*") > 0 && count_among(cells, ".*+") > 0;
    return has_pieces && !is_tile_board && (count_among(cells, "@+") == 1 || (found.is_defined && cells.size() > 12));
}

/// Whether it is meant for a level, though it may be a broken one.
bool is_meant_for_level(const FoundTable& found, const Choices& choices) {
    const Table& table = found.table;
    const bool has_longer_numbers = tally_of(table.grid)[Table::no_letter] > table.grid.rows.size();
    if (table.is_numeric && !has_longer_numbers && could_be_sokoban(table.grid)) return true;
    if (table.is_numeric && !choices.legend) return is_ucla_level(found);
    const Legend legend = choices.legend.value_or(Legend());
    const std::string cells = cells_by(legend, table.grid.rows);
    // Any program has short lists of strings.
    const bool is_drawn = table.is_numeric || (table.grid.rows.size() >= 3 && contains(cells, "#"));
    return is_drawn && count_among(cells, "?") * 4 <= cells.size() && is_lettered_board(table.grid, legend);
}

/// Whether somebody might miss it, though it is no level.
bool is_worth_a_warning(const Table& table) {
    const std::vector<std::u32string>& rows = table.grid.rows;
    if (table.is_numeric) return rows.size() >= 3 && rows.front().size() >= 3;
    return !table.fault && could_be_sokoban(table.grid);
}

/// What the levels of one file share.
struct Program {
    explicit Program(std::string_view text)
        : language(language_of(text)),
          has_pictures(contains(text, "##") && contains(text, "$") && contains(text, "@")),
          names_ucla(std::ranges::any_of(std::array{"keeperstar", "UCLA", "CS161", "CS 161"},
                                         [&](const char* word) { return contains(text, word); })),
          finish(finish_in_comments(text)),
          offer(text, ucla_legend()) {}

    Language language;
    bool has_pictures;
    bool names_ucla;  ///< Or has the name that its course gives to code 6.
    sokoban::Finish finish;
    LegendOffer offer;
};

void read_ucla_codes(model::Level& level, const LetterGrid& grid, sokoban::Finish finish) {
    BoardRows board;
    for (std::size_t y = 0; y < grid.rows.size(); ++y) {
        const std::string row = cells_by(ucla_legend(), std::span(grid.rows).subspan(y, 1));
        if (const std::size_t x = row.find('?'); x != std::string::npos)
            throw Fault(grid.lines[y], "expected a code from 0 to 6, but found " + quoted_letter(grid.rows[y][x]));
        board.add(row, grid.lines[y]);
    }
    level.puzzle = make_puzzle<sokoban::Puzzle>({board.rows, {}, finish}, board.lines);
}

struct ListedLevel {
    ListTokens tokens;
    std::shared_ptr<const Program> program;
    bool is_ucla;  ///< Its digits are surely UCLA's codes.

    void operator()(model::Level& level, const Choices& choices) const {
        const Table table = read_table(tokens);
        if (const std::optional<model::Remark>& fault = table.fault) {
            // Beside drawn boards, a list that is no level may be only a remark on them.
            const bool is_sure = (is_ucla && !program->has_pictures) || choices.legend;
            if (is_sure) throw Fault(fault->line, fault->text);
            throw Doubt(fault->line, fault->text);
        }
        if (choices.legend || !table.is_numeric) return read_lettered(level, table.grid, choices);
        try {
            read_ucla_codes(level, table.grid, choices.finish.value_or(program->finish));
        } catch (const Fault& fault) {
            const std::string cause = fault.remark().text + "; if its codes are not UCLA's, give them with --legend";
            if (is_ucla) throw Fault(fault.remark().line, cause);
            throw Doubt(fault.remark().line, cause);
        }
        if (!is_ucla) {
            level.assumptions.push_back(program->offer.assumption(
                "The digits are assumed to be UCLA's codes: 0 floor, 1 wall, 2 box, 3 player, 4 storage, and 5 and 6 a "
                "box and the player on storage.",
                "UCLA's"));
        }
        level.assumptions.push_back(finish_assumption(program->finish, choices.finish));
    }
};

void report_left_out(LazyCollection& collection, std::vector<model::Remark> lists) {
    constexpr std::size_t most_reported = 10;
    if (lists.size() > most_reported + 1) {
        lists[most_reported].text =
            "from here on, " + std::to_string(lists.size() - most_reported) + " more lists are left out";
        lists.resize(most_reported + 1);
    }
    collection.warnings = std::move(lists);
}

void add_tables(Source& source, LazyCollection& collection, const std::shared_ptr<const Program>& program) {
    std::vector<model::Remark> left_out;
    Tables tables(source.text(), program->language);
    while (const std::optional<FoundTable> found = tables.take()) {
        source.reached(found->bracket.text.data());
        const bool is_level = is_meant_for_level(*found, source.choices());
        if (is_level && found->is_data) {
            const bool is_ucla = program->names_ucla || (program->language == Language::lisp && !found->name.empty());
            collection.add(found->name, found->bracket, ListedLevel{found->inside, program, is_ucla});
        } else if (is_level) {
            left_out.push_back(
                {found->bracket.line, "this list is given to some code and has no name, so it is left out"});
        } else if (is_worth_a_warning(found->table)) {
            left_out.push_back(
                {found->bracket.line, "this list is not a board in the letters of the others, and is left out"});
        }
    }
    report_left_out(collection, std::move(left_out));
}

/// A list starts with a row, a cell or a comment.
bool recognises_lists(const Source& source) {
    const std::string_view text = source.text();
    if (has_collection_keys(text)) return false;
    for (const char bracket : {'(', '[', '{'}) {
        for (std::size_t at = text.find(bracket); at != std::string_view::npos; at = text.find(bracket, at + 1)) {
            const std::string_view inside = trim_start(text.substr(at + 1));
            if (inside.size() < 2) break;
            const bool starts_with_cell = is_digit(inside[0]) && inside[1] == ',';
            const bool starts_with_word = starts_in_any_case(inside, "setq ") || inside.starts_with("list(");
            if (is_among(inside[0], "([{\"'#;/") || starts_with_cell || starts_with_word) return true;
        }
    }
    return false;
}

void read_lists_text(Source& source, LazyCollection& collection) {
    const auto program = std::make_shared<const Program>(source.text());
    try {
        add_tables(source, collection, program);
    } catch (const Fault&) {
        // The notes around drawn boards need not close their brackets.
        if (program->has_pictures && collection.size() == 0) return;
        throw;
    }
    // The rest is a program, which is not ours to judge.
    collection.account_for({source.text()});
}

}  // namespace

const Format lists_format{recognises_lists, read_lists_text};

}  // namespace puzzlescope::formats
