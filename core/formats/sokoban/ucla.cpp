// Reads UCLA CS161's Sokoban: lists of rows of codes among other Lisp, or Python, where the course has moved to that.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/sokoban/finish.h"
#include "core/formats/sokoban/list_naming.h"
#include "core/formats/sokoban/marks.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

/// Each at the index of its code.
constexpr std::string_view letters = " #$@.*+";

/// A list of lists of numbers, as far as it is one.
struct Table {
    BoardRows board;
    std::optional<model::Remark> fault;

    /// From just inside its bracket.
    explicit Table(ListTokens tokens) {
        try {
            for (Passage token = tokens.take(); !closes(token); token = tokens.take()) {
                if (!opens(token)) fail(token, "a row in brackets");
                take_row(tokens, token.line);
            }
        } catch (const Fault& error) {
            fault = error.remark();
        }
    }

    /// Other tables of small numbers, such as of directions, are not levels. A wall along the top is taken as a sign.
    [[nodiscard]] bool is_level(bool is_named) const {
        const std::vector<std::string>& rows = board.rows;
        if (!rows.empty() && rows.front().size() > 2 && consists_of(rows.front(), "# ") &&
            contains(rows.front(), "###")) {
            return true;
        }
        std::string cells;
        for (const std::string& row : rows) cells += row;
        // A board without a wall on top shows by its rows so far that it is a broken level, and not some other list.
        if (fault)
            return fault->text.ends_with("250x250") || (count_among(cells, "# ") * 3 > cells.size() * 2 &&
                                                        count_among(cells, "@+$") > 0 && cells.size() > 9);
        const bool is_tile_board =
            cells.size() <= letters.size() && std::ranges::is_permutation(cells, letters.substr(0, cells.size()));
        const bool has_pieces = count_among(cells, "$*") > 0 && count_among(cells, ".*+") > 0;
        return has_pieces && !is_tile_board && (count_among(cells, "@+") == 1 || (is_named && cells.size() > 12));
    }

private:
    void take_row(ListTokens& tokens, std::size_t line) {
        std::string row;
        for (Passage token = tokens.take(); !closes(token); token = tokens.take()) {
            if (token.text.size() != 1 || token.text < "0" || token.text > "6") fail(token, "a code from 0 to 6");
            if (row.size() == model::limits::board_side) BoardRows::fail_too_large(line);
            row += letters[static_cast<std::size_t>(token.text.front() - '0')];
        }
        board.add(std::move(row), line);
    }

    [[noreturn]] static void fail(Passage token, const std::string& expected) {
        if (token.text.empty()) throw Fault(token.line, "the list of rows is never closed; add the missing ')'");
        throw Fault(token.line, "expected " + expected + ", but found " + in_quotes(token.text));
    }
};

void build_table(model::Level& level, const ListTokens& tokens, bool has_pictures, sokoban::Finish finish) {
    const Table table(tokens);
    // Beside drawn boards, a list that is no level may be only a remark on them.
    if (table.fault && has_pictures) throw Doubt(table.fault->line, table.fault->text);
    if (table.fault) throw Fault(table.fault->line, table.fault->text);
    try {
        level.puzzle = make_puzzle<sokoban::Puzzle>({table.board.rows, {}, finish}, table.board.lines);
    } catch (const Fault& fault) {
        throw Fault(fault.remark().line,
                    fault.remark().text + "; if its codes are not UCLA's, give them with --legend");
    }
}

bool recognises_lists(const Source& source) {
    const std::string_view text = source.text();
    if (has_collection_keys(text)) return false;
    for (const char bracket : {'(', '['}) {
        for (std::size_t at = text.find(bracket); at != std::string_view::npos; at = text.find(bracket, at + 1)) {
            const std::string_view inside = trim_start(text.substr(at + 1));
            const bool is_commented = inside.starts_with('#') || inside.starts_with(';');
            if (inside.starts_with(bracket) || is_commented || starts_in_any_case(inside, "setq ")) return true;
        }
    }
    return false;
}

void read_lists_text(Source& source, LazyCollection& collection) {
    ListTokens tokens(source.text());
    const bool has_pictures =
        contains(source.text(), "##") && contains(source.text(), "$") && contains(source.text(), "@");
    ListNaming naming(tokens.is_python());
    const sokoban::Finish hinted = finish_in_comments(source.text());
    for (Passage token = tokens.take(); !token.text.empty(); naming.take(token), token = tokens.take()) {
        if (!opens(token)) continue;
        source.reached(token.text.data());
        if (!naming.is_data() || !opens(ListTokens(tokens).take()) || !Table(tokens).is_level(naming.is_defined()))
            continue;
        collection.add(naming.name(), token, [=](model::Level& level, const Choices& choices) {
            build_table(level, tokens, has_pictures, choices.finish.value_or(hinted));
            level.assumptions.push_back(finish_assumption(hinted, choices.finish));
        });
    }
    // The rest is a program, which is not ours to judge.
    collection.account_for({source.text()});
}

}  // namespace

const Format ucla_format{recognises_lists, read_lists_text};

}  // namespace puzzlescope::formats
