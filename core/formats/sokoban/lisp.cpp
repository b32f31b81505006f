// Reads UCLA CS161's Sokoban: lists of rows of codes among other Lisp, or Python, where the course has moved to that.
#include "core/formats/board_rows.h"
#include "core/formats/format.h"
#include "core/formats/text/lines.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats {
namespace {

/// Each at the index of its code.
constexpr std::string_view letters = " #$@.*+";

/// Brackets and words, without comments, strings, quote marks and commas.
class Tokens {
public:
    explicit Tokens(Passage passage) : rest_(passage) {}

    /// Empty at the end.
    Passage take() {
        while (skip()) continue;
        std::size_t size = std::min<std::size_t>(1, rest_.text.size());
        if (size == 1 && !is_among(rest_.text.front(), "()[]=")) {
            if (rest_.text.starts_with("#\\")) size = std::min<std::size_t>(3, rest_.text.size());
            while (size < rest_.text.size() && !is_among(rest_.text[size], "()[]=;\"', \t\n")) ++size;
        }
        const Passage token{rest_.text.substr(0, size), rest_.line};
        advance(size);
        return token;
    }

private:
    bool skip() {
        const std::string_view text = rest_.text;
        if (text.empty()) return false;
        std::size_t end = 1;
        if (text.starts_with("#|")) {
            for (int depth = 1; depth > 0 && ++end < text.size();) {
                const std::string_view pair = text.substr(end, 2);
                if (pair == "#|" || pair == "|#") depth += text[end++] == '#' ? 1 : -1;
            }
            ++end;
        } else if (text.front() == ';' || (text.front() == '#' && count_among(text.substr(1, 1), "\\'(+-.:") == 0)) {
            end = text.find('\n');
        } else if (text.front() == '"') {
            while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
            ++end;
        } else if (!is_among(text.front(), "'`, \t\n")) {
            return false;
        }
        advance(std::min(end, text.size()));
        return true;
    }

    void advance(std::size_t size) {
        rest_.line += count_lines(rest_.text.substr(0, size));
        rest_.text.remove_prefix(size);
    }

    Passage rest_;
};

bool opens(Passage token) {
    return token.text == "(" || token.text == "[";
}

bool closes(Passage token) {
    return token.text == ")" || token.text == "]";
}

/// A list of lists of numbers, as far as it is one.
struct Table {
    BoardRows board;
    std::optional<model::Remark> fault;

    /// From just inside its bracket.
    explicit Table(Tokens tokens) {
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
        if (fault) return fault->text.ends_with("128x128");
        std::string cells;
        for (const std::string& row : rows) cells += row;
        const bool is_tile_board =
            cells.size() <= letters.size() && std::ranges::is_permutation(cells, letters.substr(0, cells.size()));
        const bool has_pieces = count_among(cells, "$*") > 0 && count_among(cells, ".*+") > 0;
        return has_pieces && !is_tile_board && (count_among(cells, "@+") == 1 || (is_named && cells.size() > 12));
    }

private:
    void take_row(Tokens& tokens, std::size_t line) {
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
        throw Fault(token.line, "expected " + expected + ", but found '" + std::string(token.text.substr(0, 20)) + "'");
    }
};

bool is_definition(std::string_view word) {
    return std::ranges::any_of(std::array{"setq", "setf", "defvar", "defparameter", "defconstant", "define"},
                               [&](const char* form) { return equal_in_any_case(word, form); });
}

bool recognises_lisp(std::string_view text) {
    for (const char bracket : {'(', '['}) {
        for (std::size_t at = text.find(bracket); at != std::string_view::npos; at = text.find(bracket, at + 1)) {
            const std::string_view inside = trim_start(text.substr(at + 1));
            if (inside.starts_with(bracket) || starts_in_any_case(inside, "setq ")) return true;
        }
    }
    return false;
}

void read_lisp_text(Source& source, LazyCollection& collection) {
    Tokens tokens({source.text()});
    std::array<std::string_view, 2> before;
    int depth = 0;
    for (Passage token = tokens.take(); !token.text.empty(); token = tokens.take()) {
        source.reached(token.text.data());
        if (opens(token)) {
            const std::string_view name = is_definition(before[0]) ? before[1] : before[1] == "=" ? before[0] : "";
            if ((depth == 0 || !name.empty()) && opens(Tokens(tokens).take()) &&
                Table(tokens).is_level(is_definition(before[0]))) {
                collection.add(name, token.line, [tokens](model::Level& level) {
                    const Table table(tokens);
                    if (table.fault) throw Fault(table.fault->line, table.fault->text);
                    level.puzzle = make_puzzle<sokoban::Puzzle>({table.board.rows}, table.board.lines);
                });
            }
            if (++depth > model::limits::nesting) fail_too_deep(token.line);
        }
        if (closes(token) && depth > 0) --depth;
        before = {before[1], token.text};
    }
}

}  // namespace

const Format lisp_format{recognises_lisp, read_lisp_text};

}  // namespace puzzlescope::formats
