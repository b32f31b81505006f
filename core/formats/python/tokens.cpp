#include "core/formats/python/tokens.h"

#include <utility>

#include "core/formats/fault.h"
#include "core/model/errors.h"

namespace puzzlescope::formats::python {
namespace {

bool is_name_letter(char letter) {
    return is_letter(letter) || is_digit(letter) || letter == '_' || static_cast<unsigned char>(letter) >= 0x80;
}

}  // namespace

Token Tokens::take() {
    skip_space();
    return std::exchange(next_, scan());
}

bool Tokens::take(std::string_view mark) {
    if (!next_.is(mark)) return false;
    take();
    return true;
}

std::string_view Tokens::comment_above() const {
    return comment_.line + 1 == next_.line ? comment_.text : std::string_view();
}

void Tokens::advance(std::size_t count) {
    for (const std::size_t end = std::min(at_ + count, text_.size()); at_ < end;) {
        if (text_[at_++] != '\n') continue;
        ++line_;
        line_start_ = at_;
    }
}

void Tokens::skip_space() {
    while (at_ < text_.size()) {
        const std::string_view rest = text_.substr(at_);
        if (rest.front() == '#') {
            const std::string_view comment = rest.substr(0, rest.find('\n'));
            if (trim(text_.substr(line_start_, at_ - line_start_)).empty()) comment_ = {trim(comment.substr(1)), line_};
            advance(comment.size());
        } else if (rest.front() == '\\') {
            advance(std::min(rest.find_first_not_of(" \t", 1), rest.size()) + 1);
        } else if (is_space(rest.front()) && (rest.front() != '\n' || depth_ > 0)) {
            advance(1);
        } else {
            return;
        }
    }
}

Token Tokens::scan() {
    Token token{Token::Kind::mark, {}, line_, at_ - line_start_};
    const std::string_view rest = text_.substr(at_);
    if (rest.empty()) return {Token::Kind::end, rest, line_};
    const char first = rest.front();
    if (first == '"' || first == '\'') {
        token.kind = Token::Kind::string;
        token.text = scan_string();
        return token;
    }
    std::size_t size = 1;
    if (is_name_letter(first)) {
        token.kind = is_digit(first) ? Token::Kind::number : Token::Kind::name;
        while (size < rest.size() && is_name_letter(rest[size])) ++size;
    } else if (is_among(first, "=+-*/|&<>!%") && rest.substr(1).starts_with('=')) {
        size = 2;
    }
    if (first == '\n') token.kind = Token::Kind::newline;
    if (is_among(first, "([{") && ++depth_ > model::limits::nesting) fail_too_deep(line_);
    if (is_among(first, ")]}") && depth_ > 0) --depth_;
    token.text = rest.substr(0, size);
    advance(size);
    return token;
}

std::string_view Tokens::scan_string() {
    std::string_view rest = text_.substr(at_);
    const bool is_long = rest.starts_with(R"(""")") || rest.starts_with("'''");
    const std::string_view quote = rest.substr(0, is_long ? 3 : 1);
    rest.remove_prefix(quote.size());
    std::size_t end = 0;
    while (end < rest.size() && !rest.substr(end).starts_with(quote) && (is_long || rest[end] != '\n')) {
        end += rest[end] == '\\' ? 2 : 1;
    }
    end = std::min(end, rest.size());
    advance(quote.size() + end + (rest.substr(end).starts_with(quote) ? quote.size() : 0));
    return rest.substr(0, end);
}

}  // namespace puzzlescope::formats::python
