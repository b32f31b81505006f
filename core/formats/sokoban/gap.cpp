#include "core/formats/sokoban/gap.h"

#include <utility>

#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/reverse.h"
#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {
namespace {

bool is_hidden_or_rule(std::string_view line) {
    return is_hidden(line) || ends_comment(line) || consists_of(line, "#*=-_~; ");
}

/// For a line among others.
bool is_title(std::string_view line) {
    return !is_hidden_or_rule(line) && !Property(line).is_known() && !is_moves(line);
}

/// Any text may be a title where it stands alone before a board. "Dull" and "12d" are spelt like moves, and are moves
/// only below a heading for some, or if they solve the level above.
bool is_lone_title(std::string_view line, std::string_view line_before, const SolutionTest& solves_above) {
    constexpr std::size_t longest_spelt_like_moves = 16;
    if (is_hidden_or_rule(line) || Property(line).is_never_title()) return false;
    if (!is_moves(line) || !solves_above) return true;
    const Property heading(line_before);
    const bool is_headed = names_moves(line_before) && !heading.is("solution name") && !is_moves(heading.value);
    return line.size() <= longest_spelt_like_moves && !is_reverse(line) && !is_headed && !solves_above(line);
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

Gap share_out(Passage gap, const SolutionTest& solves_above) {
    const bool is_header = !solves_above;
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
    if (paragraph.size() > 1 && (is_subtitled || is_heading) && is_title(first) && !names_solution(first) &&
        (is_subtitled || first.starts_with(';') || Property(last).is_known())) {
        const char* below = paragraph.first.text.data() + paragraph.first.text.size();
        return {up_to(paragraph.first), from(below, paragraph.first.line), as_title(first)};
    }
    // A key that touches the board above is a note on that one.
    const bool is_alone = paragraph.size() == 1 && !(touches_previous && Property(last).is_known());
    if (is_alone ? is_lone_title(last, paragraph.line_before_last, solves_above)
                 : paragraph.touches_next && is_title(last)) {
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
    return line.starts_with(';') && is_title(line) ? as_title(line) : std::string_view();
}

}  // namespace puzzlescope::formats
