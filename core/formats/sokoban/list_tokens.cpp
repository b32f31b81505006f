#include "core/formats/sokoban/list_tokens.h"

#include <array>

namespace puzzlescope::formats {
namespace {

/// The first line that could only be Lisp, or only Python, decides.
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

/// Any language has a few lines like C's, as in its strings, so those must outnumber the ones that C cannot have.
bool is_like_c(std::string_view text) {
    constexpr std::size_t longest_look = 100'000;
    int lead = 0;
    for (Lines lines({text.substr(0, longest_look)}); !lines.done();) {
        const std::string_view line = trim(lines.take().text);
        const auto starts = [&](const char* sign) { return line.starts_with(sign); };
        if (std::ranges::any_of(std::array{";", "(set", "(def", "def ", "# "}, starts)) {
            --lead;
        } else if (std::ranges::any_of(std::array{"//", "/*", "var ", "let ", "const ", "export "}, starts) ||
                   line.ends_with(';') || contains(line, ", //")) {
            ++lead;
        }
    }
    return lead > 0;
}

/// Where the string that the text starts with has its closing quote, or else is cut off.
std::size_t end_of_string(std::string_view text, bool spans_lines) {
    std::size_t end = 1;
    while (end < text.size() && text[end] != text.front() && (spans_lines || text[end] != '\n'))
        end += text[end] == '\\' ? 2 : 1;
    return std::min(end, text.size());
}

}  // namespace

Language language_of(std::string_view text) {
    if (is_like_c(text)) return Language::c;
    return is_lisp(text) ? Language::lisp : Language::python;
}

ListTokens::ListTokens(Passage passage, Language language) : rest_(passage), language_(language) {
    if (language == Language::python) python_.emplace(passage.text);
}

Passage ListTokens::take() {
    if (python_) return take_python(*python_);
    return language_ == Language::lisp ? take_lisp() : take_c();
}

Passage ListTokens::take_python(python::Tokens& tokens) {
    python::Token token = tokens.take();
    while (token.is(",")) token = tokens.take();
    if (token.kind != python::Token::Kind::string) return {token.text, token.line};
    return {{token.text.data() - 1, token.text.size() + 1}, token.line};
}

Passage ListTokens::take_lisp() {
    while (skip_lisp_space()) continue;
    std::size_t size = std::min<std::size_t>(1, rest_.text.size());
    if (size == 1 && !is_among(rest_.text.front(), "()[]")) {
        if (rest_.text.starts_with("#\\")) size = std::min<std::size_t>(3, rest_.text.size());
        while (size < rest_.text.size() && !is_among(rest_.text[size], "()[];\"', \t\n")) ++size;
    }
    return advance(size);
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
        end = end_of_string(text, true) + 1;
    } else if (!is_among(text.front(), "'`, \t\n")) {
        return false;
    }
    advance(end);
    return true;
}

Passage ListTokens::take_c() {
    while (skip_c_space()) continue;
    const std::string_view text = rest_.text;
    if (is_string(rest_)) {
        const Passage token = advance(end_of_string(text, text.front() == '`'));
        advance(1);
        return token;
    }
    const auto is_in_word = [](char letter) {
        return is_letter(letter) || is_digit(letter) || letter == '_' || static_cast<unsigned char>(letter) >= 0x80;
    };
    const auto word = static_cast<std::size_t>(std::ranges::find_if_not(text, is_in_word) - text.begin());
    return advance(std::max<std::size_t>(word, 1));
}

bool ListTokens::skip_c_space() {
    const std::string_view text = rest_.text;
    if (text.starts_with("//") || text.starts_with('#')) {
        advance(text.find('\n'));
    } else if (text.starts_with("/*")) {
        advance(std::min(text.find("*/", 2), text.size()) + 2);
    } else if (!text.empty() && (is_space(text.front()) || text.front() == ',')) {
        advance(1);
    } else {
        return false;
    }
    return true;
}

Passage ListTokens::advance(std::size_t size) {
    const Passage passed{rest_.text.substr(0, size), rest_.line};
    rest_.line += count_lines(passed.text);
    rest_.text.remove_prefix(passed.text.size());
    return passed;
}

bool is_definition(std::string_view word) {
    return std::ranges::any_of(std::array{"setq", "setf", "defvar", "defparameter", "defconstant", "define"},
                               [&](const char* form) { return equal_in_any_case(word, form); });
}

}  // namespace puzzlescope::formats
