#include "core/formats/sokoban/tables.h"

#include "core/formats/board_rows.h"

namespace puzzlescope::formats {
namespace {

constexpr auto longest_side = static_cast<std::size_t>(model::limits::board_side);

/// What a string stands for, where a backslash only protects the next letter or ends the line.
std::u32string letters_of_string(Passage token) {
    std::string_view written = token.text.substr(1, 8 * longest_side);
    if (written.ends_with("\\n")) written.remove_suffix(2);
    std::string text;
    for (std::size_t at = 0; at < written.size(); ++at) {
        if (written[at] == '\\' && at + 1 < written.size() && !is_letter(written[at + 1])) ++at;
        text += written[at];
    }
    return code_points(text);
}

/// The letter that an item is: a digit, a name of one letter, or a string of one. An empty string is floor.
std::optional<char32_t> letter_of_item(Passage token) {
    if (is_string(token)) {
        const std::u32string letters = letters_of_string(token);
        if (letters.size() > 1) return std::nullopt;
        return letters.empty() ? U' ' : letters.front();
    }
    if (token.text.size() != 1) return std::nullopt;
    const char letter = token.text.front();
    return is_digit(letter) || is_letter(letter) || letter == '_' ? std::optional<char32_t>(letter) : std::nullopt;
}

/// What may stand before a row without changing it, as in `new int[] {1, 1}` and `list("##")`, or join two.
bool is_row_wrapping(Passage token) {
    static const std::vector<std::string_view> words = split("list new int char byte vec ! + arrayOf intArrayOf", " ");
    return std::ranges::count(words, token.text) > 0;
}

/// The items of one list, by the lines that they stand on.
struct Items {
    LetterGrid by_line;

    void add(char32_t letter, std::size_t line) {
        if (by_line.lines.empty() || by_line.lines.back() != line) {
            by_line.lines.push_back(line);
            by_line.rows.emplace_back();
        }
        by_line.rows.back() += letter;
    }

    /// Whether the list is a whole board, with a row on each line.
    [[nodiscard]] bool are_laid_out() const {
        const std::vector<std::u32string>& rows = by_line.rows;
        const auto is_as_long = [&](const std::u32string& row) { return row.size() == rows.front().size(); };
        return rows.size() >= 3 && rows.front().size() >= 3 && std::ranges::all_of(rows, is_as_long);
    }
};

class TableReader {
public:
    explicit TableReader(const ListTokens& tokens) : tokens_(tokens) {}

    /// Without a value if the list has others inside it, or starts with something other than a cell.
    std::optional<Table> read_flat() {
        if (!letter_of_item(ListTokens(tokens_).take())) return std::nullopt;
        std::optional<Items> items = take_items();
        if (!items) return std::nullopt;
        if (items->are_laid_out()) table_.grid = std::move(items->by_line);
        return finished();
    }

    Table read_rows() {
        try {
            take_rows();
        } catch (const Fault& fault) {
            table_.fault = table_.fault.value_or(fault.remark());
        }
        // Any call starts with something other than a row, so it takes several to make this a table with a slip in it.
        if (starts_astray_ && table_.grid.rows.size() < 3) return {};
        return finished();
    }

private:
    Table finished() {
        table_.is_numeric = numbers_ * 4 > items_ * 3;
        if (has_strings_) close_up(table_.grid);
        return std::move(table_);
    }

    void take_rows() {
        for (Passage token = tokens_.take(); !closes(token); token = tokens_.take()) {
            if (is_string(token)) {
                add_string(token);
            } else if (opens(token)) {
                if (!take_row(token)) return note_fault(token, "a row of cells");
            } else if (!is_row_wrapping(token)) {
                note_fault(token, "a row in brackets");
                starts_astray_ |= table_.grid.rows.empty();
                if (token.text.empty()) return;
            }
        }
    }

    /// False if the list is more than a row.
    bool take_row(Passage bracket) {
        ListTokens ahead = tokens_;
        if (const Passage first = ahead.take(); is_string(first) && !letter_of_item(first)) {
            if (!closes(ahead.take())) return false;
            add_string(first);
            tokens_ = ahead;
            return true;
        }
        const std::optional<Items> items = take_items();
        if (!items || items->are_laid_out()) return false;
        std::u32string row;
        for (const std::u32string& part : items->by_line.rows) row += part;
        if (!row.empty()) add_row(std::move(row), bracket.line);
        return true;
    }

    /// Up to the closing bracket. Without a value if there is a list among them, or too many for any board.
    std::optional<Items> take_items() {
        Items items;
        for (Passage token = tokens_.take(); !closes(token); token = tokens_.take()) {
            if (opens(token) || ++items_ > (longest_side + 1) * (longest_side + 1)) return std::nullopt;
            const std::optional<char32_t> letter = letter_of_item(token);
            if (!letter) note_fault(token, "one digit or letter");
            if (token.text.empty()) return std::nullopt;
            numbers_ += is_digit(token.text.back()) || token.text == "-" ? 1 : 0;
            items.add(letter.value_or(Table::no_letter), token.line);
        }
        return items;
    }

    void add_string(Passage token) {
        const std::u32string row = letters_of_string(token);
        has_strings_ = true;
        items_ += row.size();
        numbers_ += count_among(token.text, "0123456789");
        add_row(row, token.line);
    }

    void add_row(std::u32string row, std::size_t line) {
        LetterGrid& grid = table_.grid;
        // A string may have its cells spaced.
        const bool is_too_large =
            grid.rows.size() == longest_side || row.size() > longest_side * (has_strings_ ? 2 : 1);
        grid.rows.push_back(std::move(row));
        grid.lines.push_back(line);
        if (is_too_large) BoardRows::fail_too_large(line);
    }

    void note_fault(Passage token, const std::string& expected) {
        if (table_.fault) return;
        table_.fault = {token.line, token.text.empty()
                                        ? "the list of rows is never closed; add the missing bracket"
                                        : "expected " + expected + ", but found " + in_quotes(token.text)};
    }

    ListTokens tokens_;
    Table table_;
    std::size_t items_ = 0;
    std::size_t numbers_ = 0;
    bool has_strings_ = false;
    bool starts_astray_ = false;
};

}  // namespace

Table read_table(const ListTokens& tokens) {
    if (std::optional<Table> flat = TableReader(tokens).read_flat()) return std::move(*flat);
    return TableReader(tokens).read_rows();
}

std::optional<FoundTable> Tables::take() {
    for (Passage token = tokens_.take(); !token.text.empty(); token = tokens_.take()) {
        std::optional<FoundTable> found;
        if (Table table = opens(token) ? read_table(tokens_) : Table(); !table.grid.rows.empty()) {
            found = {std::move(table), token, tokens_, naming_.name(), naming_.is_data(), naming_.is_defined()};
        }
        naming_.take(token);
        if (found) return found;
    }
    return std::nullopt;
}

}  // namespace puzzlescope::formats
