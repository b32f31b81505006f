// A program as far as its lists go: brackets, words and strings, without comments and commas.
#pragma once

#include "core/formats/python/tokens.h"

namespace puzzlescope::formats {

/// Whose rules for comments and strings a text keeps to.
enum class Language : std::uint8_t {
    lisp,
    python,
    c,  ///< And Java, JavaScript and the others that took its comments.
};

Language language_of(std::string_view text);

/// A cursor, so a copy can look ahead.
class ListTokens {
public:
    ListTokens(Passage passage, Language language);

    /// Empty at the end. A string has its opening quote, but not its closing one; Lisp's are skipped. In Python a
    /// statement ends with a line end. Throws Fault past the limit on nesting.
    Passage take();

private:
    static Passage take_python(python::Tokens& tokens);
    Passage take_lisp();
    bool skip_lisp_space();
    Passage take_c();
    bool skip_c_space();
    /// The next so many characters.
    Passage advance(std::size_t size);

    Passage rest_;
    Language language_;
    std::optional<python::Tokens> python_;
};

inline bool opens(Passage token) {
    return token.text.size() == 1 && is_among(token.text.front(), "([{");
}

inline bool closes(Passage token) {
    return token.text.size() == 1 && is_among(token.text.front(), ")]}");
}

inline bool is_string(Passage token) {
    return !token.text.empty() && is_among(token.text.front(), "\"'`");
}

/// Whether this Lisp form gives names their values.
bool is_definition(std::string_view word);

}  // namespace puzzlescope::formats
