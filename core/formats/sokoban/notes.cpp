#include "core/formats/sokoban/notes.h"

#include "core/formats/sokoban/marks.h"
#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {
namespace {

void add_line(std::string& text, std::string_view line) {
    if (!line.empty() || !text.ends_with("\n\n")) text.append(line) += '\n';
}

/// Takes the rest of some wrapped moves. A count may be split between two lines.
std::string take_moves(std::string_view first, Lines& lines) {
    std::string text(first);
    for (Lines ahead = lines; !ahead.done(); lines = ahead) {
        const std::string_view line = trim(unquoted(ahead.take().text));
        if (!is_moves(line)) break;
        text += line;
    }
    std::erase(text, '*');  // It marks the current position of a saved game.
    return text;
}

bool take_property(Notes& notes, const Property& property, std::size_t line) {
    if ((property.is("title") || property.is("collection")) && notes.title.empty()) {
        notes.title = property.value;
    } else if (property.is("author") && notes.author.empty()) {
        notes.author = property.value;
    } else if (property.is("par") && !notes.par && to_int(property.value)) {
        notes.par = to_int(property.value);
    } else if (property.is("destination") && notes.destination.text.empty()) {
        notes.destination = {property.value, line};
    } else if (property.is("player finish") && property.value == "on-storage") {
        notes.finishes_on_storage = true;
    } else if (property.is("solution name") && !notes.moves.empty()) {
        notes.moves.back().name = property.value;
    } else if (property.is("comment") || property.is("description")) {
        add_line(notes.comment, property.value);
    } else {
        return false;
    }
    return true;
}

/// If the line starts some moves, or names those that follow, takes them.
std::optional<Notes::Moves> take_named_moves(std::string_view line, std::size_t number, Lines& lines) {
    // Longer than any word that is spelt like moves, such as "Dull".
    constexpr std::size_t longest_word = 16;
    if (is_moves(line)) return Notes::Moves{{}, take_moves(line, lines), number, false, line.size() > longest_word};
    const Property property(line);
    const bool is_solution = names_solution(line);
    const auto name_from = [](std::string_view text) {
        if (text.ends_with(':')) text.remove_suffix(1);
        return equal_in_any_case(text, "solution") ? std::string_view() : text;
    };
    if (is_solution && !property.is("solution name") && is_moves(property.value)) {
        return Notes::Moves{name_from(property.key), take_moves(property.value, lines), number, true};
    }
    if (line.empty() || (property.is_known() && !(is_solution && property.value.empty()))) return std::nullopt;
    Lines ahead = lines;
    const Passage next = names_moves(line) ? ahead.take_filled() : ahead.take();
    const std::string_view moves = trim(unquoted(next.text));
    if (!is_moves(moves)) return std::nullopt;
    lines = ahead;
    return Notes::Moves{name_from(line), take_moves(moves, lines), next.line, is_solution, names_moves(line)};
}

/// For a line below some moves. Keys are theirs, but for those that only a level has; other text is if it touches them.
bool is_note_on_moves(std::string_view line, bool touches) {
    const Property property(line);
    const bool is_of_level = property.is("par") || property.is("player finish") || property.is("destination");
    if (line.empty() || is_of_level || property.is("solution name")) return false;
    return property.is_known() || (touches && !is_comment(line));
}

/// Takes the rest of a block of comment too.
void take_note_on(Notes::Moves& moves, std::string_view line, Lines& lines) {
    const Property property(line);
    if (property.is("title") && moves.name.empty()) {
        moves.name = property.value;
        return;
    }
    std::string note(property.is("comment") ? property.value : line);
    if (const std::optional<std::string_view> block = take_comment_block(line, lines)) (note += ' ') += *block;
    if (!trim(note).empty()) moves.notes.append(moves.notes.empty() ? "" : "; ").append(trim(note));
}

}  // namespace

std::string Notes::Moves::full_name() const {
    if (name.empty() || notes.empty()) return std::string(name) + notes;
    return std::string(name) + " (" + notes + ')';
}

void Notes::read(Passage passage) {
    bool is_below_moves = false;
    bool touches_moves = false;
    for (Lines lines(passage); !lines.done();) {
        const Passage line = lines.take();
        const std::string_view text = trim(unquoted(line.text));
        if (is_hidden(text)) continue;
        touches_moves &= !text.empty();
        if (std::optional<Moves> found = take_named_moves(text, line.line, lines)) {
            is_below_moves = touches_moves = found->takes_notes;
            moves.push_back(std::move(*found));
        } else if (is_below_moves && is_note_on_moves(text, touches_moves)) {
            take_note_on(moves.back(), text, lines);
        } else if (const std::optional<std::string_view> block = take_comment_block(text, lines)) {
            if (const std::string_view first = Property(text).value; !first.empty()) add_line(comment, first);
            comment += *block;
        } else if (!take_property(*this, Property(text), line.line)) {
            add_line(comment, as_title(text));
        }
    }
}

}  // namespace puzzlescope::formats
