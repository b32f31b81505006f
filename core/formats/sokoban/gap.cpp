#include "core/formats/sokoban/gap.h"

#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {
namespace {

/// "Dull" and "3D" are spelt like moves, but a solution with capitals ends in one, and none is that short.
bool is_title(std::string_view line, std::string_view line_before) {
    if (is_hidden(line) || ends_comment(line)) return false;
    if (Property(line).is_known() || consists_of(line, "#*=-_~; ")) return false;
    if (!is_moves(line)) return true;
    if (names_solution(line_before)) return false;
    return is_capital(line.front()) ? line.size() > 1 && consists_of(line.substr(1), "lurd0123456789 ")
                                    : is_digit(line.front()) && line.size() < 3;
}

/// The last run of lines that are not blank.
struct Paragraph {
    Passage first;
    Passage last;
    std::string_view line_before_last;  ///< The last before it that is not blank, even in an earlier paragraph.
    bool touches_next = false;

    [[nodiscard]] std::size_t size() const { return last.line - first.line + 1; }
};

Paragraph last_paragraph(Passage gap) {
    Paragraph paragraph;
    for (Lines lines(gap); !lines.done();) {
        const Passage line = lines.take();
        const bool was_open = std::exchange(paragraph.touches_next, !trim(unquoted(line.text)).empty());
        if (!paragraph.touches_next) continue;
        if (!was_open) paragraph.first = line;
        paragraph.line_before_last = trim(unquoted(std::exchange(paragraph.last, line).text));
        take_comment_block(line.text, lines);
    }
    return paragraph;
}

}  // namespace

Gap share_out(Passage gap, bool is_header) {
    const Paragraph paragraph = last_paragraph(gap);
    const bool touches_previous = !is_header && paragraph.first.line == gap.line;
    if (paragraph.last.text.empty() || (touches_previous && !paragraph.touches_next)) return {gap, {}, {}};
    const auto up_to = [&](Passage line) { return Passage{{gap.text.data(), line.text.data()}, gap.line}; };
    const auto from = [&](const char* begin, std::size_t line) {
        return Passage{{begin, gap.text.data() + gap.text.size()}, line};
    };
    const std::string_view first = trim(unquoted(paragraph.first.text));
    const std::string_view last = trim(unquoted(paragraph.last.text));
    const bool stands_apart = !is_header && !touches_previous;

    // A heading with more below it: "; 44" and then "'Nickname'", or "Level 3" and then "Author: ...".
    const bool is_subtitled = paragraph.size() == 2 && last.starts_with('\'') && !touches_previous;
    const bool is_heading = stands_apart && (paragraph.touches_next || first.starts_with(';'));
    if (paragraph.size() > 1 && (is_subtitled || is_heading) && is_title(first, {}) && !names_solution(first) &&
        (is_subtitled || first.starts_with(';') || Property(last).is_known())) {
        const char* below = paragraph.first.text.data() + paragraph.first.text.size();
        return {up_to(paragraph.first), from(below, paragraph.first.line), as_title(first)};
    }
    if (is_title(last, paragraph.line_before_last) && (paragraph.size() == 1 || paragraph.touches_next) &&
        !(is_moves(last) && paragraph.size() > 1)) {
        return {up_to(paragraph.last), {}, as_title(last)};
    }
    if (stands_apart && paragraph.touches_next && Property(first).is_known() && !names_solution(first)) {
        return {up_to(paragraph.first), from(paragraph.first.text.data(), paragraph.first.line), {}};
    }
    return {gap, {}, {}};
}

std::string_view title_key_above(Passage gap) {
    const Paragraph paragraph = last_paragraph(gap);
    if (!paragraph.touches_next) return {};
    std::string_view title;
    for (Lines lines({spanning(paragraph.first.text, paragraph.last.text)}); !lines.done();) {
        if (const Property property(lines.take().text); property.is("title")) title = property.value;
    }
    return title;
}

std::string_view title_below(Passage after_board) {
    const std::string_view line = trim(unquoted(Lines(after_board).take().text));
    return line.starts_with(';') && is_title(line, {}) ? as_title(line) : std::string_view();
}

}  // namespace puzzlescope::formats
