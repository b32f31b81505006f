#include "core/formats/text/records.h"

#include <array>

namespace puzzlescope::formats {
namespace {

constexpr std::string_view field_separators = ",;\t|";
/// A quote that is never closed must not swallow the rest of the file.
constexpr std::size_t longest_field = 2000;

/// If the text starts with a field in quotes, takes it. A quote inside is written twice.
std::optional<std::string> take_quoted(std::string_view& text) {
    const std::size_t open = text.find_first_not_of(' ');
    if (open == std::string_view::npos || !is_among(text[open], "\"'")) return std::nullopt;
    const char quote = text[open];
    std::string field;
    for (std::size_t at = open + 1; at < std::min(text.size(), longest_field); ++at) {
        if (text[at] == '\n' && quote == '\'') break;
        if (text[at] != quote || (at + 1 < text.size() && text[at + 1] == quote && ++at > 0)) {
            field += text[at];
            continue;
        }
        const std::size_t end = std::min(text.find_first_not_of(' ', at + 1), text.size());
        if (end < text.size() && text[end] != '\n' && !is_among(text[end], field_separators)) break;
        text.remove_prefix(end);
        return std::string(trim(field));
    }
    return std::nullopt;
}

/// The commonest outside quotes: in a table with semicolons, a comma needs no quotes.
char separator_of(std::string_view line) {
    std::array<std::size_t, field_separators.size()> counts{};
    bool is_quoted = false;
    for (const char letter : line) {
        is_quoted ^= letter == '"';
        if (!is_quoted && is_among(letter, field_separators)) ++counts[field_separators.find(letter)];
    }
    return field_separators[static_cast<std::size_t>(std::ranges::max_element(counts) - counts.begin())];
}

}  // namespace

Record take_record(Lines& lines) {
    constexpr std::size_t most_fields = 64;
    std::string_view text = lines.rest().text;
    Record record{lines.take(), {}};
    const bool opens_quote = count_among(record.passage.text, "\"") % 2 == 1;
    if (count_among(record.passage.text, field_separators) == 0 && !opens_quote) {
        for (const std::string_view word : split(record.passage.text, " ", most_fields))
            record.fields.emplace_back(word);
        return record;
    }
    const std::string ends{separator_of(text.substr(0, opens_quote ? longest_field : record.passage.text.size())),
                           '\n'};
    while (record.fields.size() < most_fields) {
        const std::optional<std::string> quoted = take_quoted(text);
        const std::size_t end = std::min(text.find_first_of(ends), text.size());
        record.fields.push_back(quoted.value_or(std::string(trim(text.substr(0, end)))));
        text.remove_prefix(end);
        if (text.empty() || text.front() == '\n') break;
        text.remove_prefix(1);
    }
    while (!lines.done() && lines.rest().text.data() < text.data())
        record.passage = spanning(record.passage, lines.take());
    while (!record.fields.empty() && record.fields.back().empty()) record.fields.pop_back();
    return record;
}

}  // namespace puzzlescope::formats
