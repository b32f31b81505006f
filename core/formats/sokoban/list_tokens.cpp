#include "core/formats/sokoban/list_tokens.h"

#include <array>

namespace puzzlescope::formats {
namespace {

/// The first line that could only be one of the two languages decides.
bool is_lisp(std::string_view text) {
    for (Lines lines({text}); !lines.done();) {
        const std::string_view line = trim(lines.take().text);
        const std::vector<std::string_view> words = split(line, " \t", 2);
        if (words.empty()) continue;
        if (is_among(line.front(), ";(") || line.starts_with("'(") || line.starts_with("#|")) return true;
        const bool is_docstring = line.starts_with(R"(""")") || line.starts_with("'''");
        const bool is_statement = words[0] == "def" || words[0] == "import" || words[0] == "class";
        if (is_docstring || is_statement || (line.front() != '#' && count_among(line, "=[") > 0)) return false;
    }
    return true;
}

}  // namespace

ListTokens::ListTokens(std::string_view text) : rest_{text} {
    if (!is_lisp(text)) python_.emplace(text);
}

Passage ListTokens::take_python(python::Tokens& tokens) {
    python::Token token = tokens.take();
    while (token.is(",") || token.is("{") || token.is("}")) token = tokens.take();
    // What a string holds must not be taken for a bracket, or for the end.
    return {token.kind == python::Token::Kind::string ? "\"" : token.text, token.line};
}

Passage ListTokens::take_lisp() {
    while (skip_lisp_space()) continue;
    std::size_t size = std::min<std::size_t>(1, rest_.text.size());
    if (size == 1 && !is_among(rest_.text.front(), "()[]")) {
        if (rest_.text.starts_with("#\\")) size = std::min<std::size_t>(3, rest_.text.size());
        while (size < rest_.text.size() && !is_among(rest_.text[size], "()[];\"', \t\n")) ++size;
    }
    const Passage token{rest_.text.substr(0, size), rest_.line};
    advance(size);
    return token;
}

bool ListTokens::skip_lisp_space() {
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

void ListTokens::advance(std::size_t size) {
    rest_.line += count_lines(rest_.text.substr(0, size));
    rest_.text.remove_prefix(size);
}

bool is_definition(std::string_view word) {
    return std::ranges::any_of(std::array{"setq", "setf", "defvar", "defparameter", "defconstant", "define"},
                               [&](const char* form) { return equal_in_any_case(word, form); });
}

}  // namespace puzzlescope::formats
