#include "core/formats/sokoban/marks.h"

#include "core/formats/sokoban/rows.h"

namespace puzzlescope::formats {

Property::Property(std::string_view line) {
    line = as_title(unquoted(line));
    const std::size_t colon = line.substr(0, 24).find(':');
    if (colon == std::string_view::npos) return;
    key = trim(line.substr(0, colon));
    if (key.size() > 1 && key.front() == '"' && key.back() == '"') key = key.substr(1, key.size() - 2);
    value = trim(line.substr(colon + 1));
}

bool Property::is_known() const {
    static const std::vector<std::string_view> known = split(
        "title author authors collection set comment description copyright email e homepage website url date id "
        "difficulty par destination solution solver optimality time moves pushes",
        " ");
    const std::string_view word = key.substr(0, key.find_first_of(" -_/"));
    return is("player finish") ||
           std::ranges::any_of(known, [&](std::string_view name) { return equal_in_any_case(word, name); });
}

bool Property::is_never_title() const {
    static const std::vector<std::string_view> keys = split(
        "title,author,authors,collection,set,comment,description,copyright,email,e-mail,homepage,website,url,date,"
        "date created,date of last change,id,par,destination,player finish,solution,solution name",
        ",");
    return std::ranges::any_of(keys, [&](std::string_view name) { return is(name); });
}

bool is_hidden(std::string_view line) {
    return line.starts_with("::") || line.starts_with("ACTION was") || line.starts_with("==> ACTION was");
}

bool ends_comment(std::string_view line) {
    line = trim(unquoted(line));
    return line.size() >= 11 && starts_in_any_case(line, "comment") && is_among(line[7], "-_ ") &&
           starts_in_any_case(line.substr(8), "end") && (line.size() == 11 || line[11] == ':');
}

bool is_moves(std::string_view line) {
    return consists_of(line, "lurdLURD0123456789()[]* ") && count_among(line, "lurdLURD") > 0;
}

bool names_solution(std::string_view line) {
    return starts_in_any_case(line, "solution") || starts_in_any_case(line, "best solution") ||
           starts_in_any_case(line, "reverse solution") || starts_in_any_case(line, "reverse mode solution");
}

bool names_moves(std::string_view line) {
    return names_solution(line) || starts_in_any_case(line, "saved game") || starts_in_any_case(line, "snapshot") ||
           starts_in_any_case(line, "reverse mode");
}

bool has_collection_keys(std::string_view text) {
    return contains(text, "##") &&
           (contains(text, "\nComment-End:") || contains(text, "#\nComment: ") || text.starts_with("Collection: "));
}

std::optional<std::string_view> take_comment_block(std::string_view line, Lines& lines) {
    const auto opens = [](std::string_view text) { return starts_in_any_case(trim_start(unquoted(text)), "comment:"); };
    if (!opens(line)) return std::nullopt;
    for (Lines ahead = lines; !ahead.done();) {
        const std::string_view next = ahead.take().text;
        if (opens(next)) break;
        if (!ends_comment(next)) continue;
        const std::string_view inside(lines.rest().text.data(), next.data());
        lines = ahead;
        return inside;
    }
    return std::nullopt;
}

}  // namespace puzzlescope::formats
