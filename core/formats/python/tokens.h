// Python source as tokens. It knows strings and comments exactly, and little else.
#pragma once

#include "core/formats/text/lines.h"

namespace puzzlescope::formats::python {

struct Token {
    enum class Kind : std::uint8_t { end, newline, name, number, string, mark };

    Kind kind = Kind::end;
    std::string_view text{};  ///< A string's is without its quotes.
    std::size_t line = 0;
    std::size_t column = 0;

    [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::mark && text == mark; }
};

/// A cursor, so a copy can look ahead.
class Tokens {
public:
    explicit Tokens(std::string_view text) : text_(text) { take(); }

    [[nodiscard]] const Token& next() const { return next_; }
    /// Throws Fault past the limit on nesting.
    Token take();
    bool take(std::string_view mark);
    /// A comment that has the line above the next token to itself.
    [[nodiscard]] std::string_view comment_above() const;

private:
    void skip_space();
    Token scan();
    std::string_view scan_string();
    void advance(std::size_t count);

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
    std::size_t line_start_ = 0;
    int depth_ = 0;  ///< Line ends inside brackets are only space.
    Token next_;
    Passage comment_;
};

}  // namespace puzzlescope::formats::python
