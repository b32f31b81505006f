// Lisp or Python as far as its lists go: brackets and words, without comments, strings, quote marks and commas.
#pragma once

#include "core/formats/python/tokens.h"

namespace puzzlescope::formats {

/// A cursor, so a copy can look ahead.
class ListTokens {
public:
    /// Tells from the text which language it is in, and keeps to that one's rules for comments and strings.
    explicit ListTokens(std::string_view text);

    /// Empty at the end. In Python a statement ends with a line end, and a string is its quote. Throws Fault past the
    /// limit on nesting.
    Passage take() { return python_ ? take_python(*python_) : take_lisp(); }
    [[nodiscard]] bool is_python() const { return python_.has_value(); }

private:
    static Passage take_python(python::Tokens& tokens);
    Passage take_lisp();
    bool skip_lisp_space();
    void advance(std::size_t size);

    Passage rest_;
    std::optional<python::Tokens> python_;
};

inline bool opens(Passage token) {
    return token.text == "(" || token.text == "[";
}

inline bool closes(Passage token) {
    return token.text == ")" || token.text == "]";
}

/// Whether this Lisp form gives names their values.
bool is_definition(std::string_view word);

}  // namespace puzzlescope::formats
