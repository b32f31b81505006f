// Telling a program's data from its code: which of its lists stand alone or are given a name, and what name.
#pragma once

#include <array>
#include <utility>

#include "core/formats/fault.h"
#include "core/formats/sokoban/list_tokens.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

/// Is given every token in turn, and answers for a list that would open next.
class ListNaming {
public:
    explicit ListNaming(Language language) : language_(language) {}

    /// Empty where it has none.
    [[nodiscard]] std::string_view name() const {
        const List& list = open_.back();
        // (setq a 1 b 2) has its values at the even places.
        if (is_definition(list.head)) return list.items % 2 == 0 ? list.last_word : "";
        return list.is_plain ? list.name : "";
    }
    /// Whether a list here is data by itself, and not an argument to some code. In C all is within some code.
    [[nodiscard]] bool is_data() const {
        return language_ == Language::c || open_.size() == 1 || !name().empty() || open_.back().is_data();
    }
    [[nodiscard]] bool is_defined() const { return is_definition(open_.back().head); }

    void take(Passage token) {
        List& list = open_.back();
        if (opens(token)) {
            if (open_.size() > model::limits::nesting) fail_too_deep(token.line);
            // In Python the word before the bracket says what is done with it; in Lisp, the word after.
            const bool is_call = language_ == Language::python && follows_word() && !keeps_lists(list.last_word);
            const List inner{.name = name(), .is_plain = !is_call, .is_in_data = is_data()};
            ++list.items;
            open_.push_back(inner);
        } else if (closes(token)) {
            if (open_.size() > 1) open_.pop_back();
        } else if (token.text == "\n") {
            open_.assign(1, {});
        } else if (token.text == ";") {
            list.name = list.key = {};
        } else if (language_ != Language::lisp && (token.text == "=" || token.text == ":")) {
            take_sign(list, token.text);
        } else {
            take_word(list, token);
        }
        previous_ = token.text;
    }

private:
    struct List {
        std::string_view name{};
        bool is_plain = true;  ///< It only holds its items together.
        bool is_in_data = false;
        std::string_view head{};
        std::string_view last_word{};
        std::size_t last_word_line = 0;
        bool last_word_starts_line = false;
        std::string_view key{};  ///< The word before a colon, on the line of the last word.
        std::size_t items = 0;

        [[nodiscard]] bool is_data() const { return is_plain && is_in_data; }
    };

    static bool keeps_lists(std::string_view word) {
        return std::ranges::any_of(std::array{"array", "list", "quote", "append", "return"},
                                   [&](const char* keeper) { return equal_in_any_case(word, keeper); });
    }

    [[nodiscard]] bool follows_word() const { return !previous_.empty() && is_letter(previous_.front()); }

    /// The name is that of `rooms[3] =`, `int room[8][8] =`, `room: list =` or `"room":`.
    void take_sign(List& list, std::string_view sign) const {
        if (sign == ":") list.key = list.last_word;
        const bool is_element = previous_ == "]" && list.last_word_starts_line;
        list.name = !list.key.empty() ? list.key : is_element ? spanning(list.last_word, previous_) : list.last_word;
        list.is_plain |= sign == "=";
    }

    void take_word(List& list, Passage token) const {
        const std::string_view word = token.text.substr(is_string(token) ? 1 : 0);
        list.last_word = word;
        list.last_word_starts_line = std::exchange(list.last_word_line, token.line) != token.line;
        if (list.last_word_starts_line) list.key = {};
        const bool is_head = list.items++ == 0 && open_.size() > 1 && language_ == Language::lisp;
        if (!is_head || !is_letter(token.text.front())) return;
        list.head = word;
        list.is_plain &= keeps_lists(word);
    }

    Language language_;
    std::vector<List> open_ = std::vector<List>(1);  ///< The first is the top level, or in Python the statement.
    std::string_view previous_;
};

}  // namespace puzzlescope::formats
