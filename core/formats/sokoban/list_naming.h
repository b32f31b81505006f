// Telling a program's data from its code: which of its lists stand alone or are given a name, and what name.
#pragma once

#include "core/formats/fault.h"
#include "core/formats/sokoban/list_tokens.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

/// Is given every token in turn, and answers for a list that would open next.
class ListNaming {
public:
    explicit ListNaming(bool is_python) : is_python_(is_python) {}

    /// Empty where it has none.
    [[nodiscard]] std::string_view name() const {
        const List& list = open_.back();
        // (setq a 1 b 2) has its values at the even places.
        if (is_definition(list.head)) return list.items % 2 == 0 ? list.last_word : "";
        return list.is_plain ? list.name : "";
    }
    /// Whether a list here is data by itself, and not an argument to some code.
    [[nodiscard]] bool is_data() const { return open_.size() == 1 || !name().empty() || open_.back().is_data(); }
    [[nodiscard]] bool is_defined() const { return is_definition(open_.back().head); }

    void take(Passage token) {
        List& list = open_.back();
        if (opens(token)) {
            if (open_.size() > model::limits::nesting) fail_too_deep(token.line);
            // In Python the word before the bracket says what is done with it; in Lisp, the word after.
            const bool is_call = is_python_ && follows_word_ && !keeps_lists(list.last_word);
            const List inner{.name = name(), .is_plain = !is_call, .is_in_data = is_data()};
            ++list.items;
            open_.push_back(inner);
        } else if (closes(token)) {
            if (open_.size() > 1) open_.pop_back();
        } else if (token.text == "\n") {
            open_.assign(1, {});
        } else if (token.text == "=" && is_python_) {
            list.name = open_.size() == 1 ? list.first_word : list.last_word;
            list.is_plain = true;
        } else {
            take_word(list, token.text);
        }
        follows_word_ = is_letter(token.text.front());
    }

private:
    struct List {
        std::string_view name{};
        bool is_plain = true;  ///< It only holds its items together.
        bool is_in_data = false;
        std::string_view head{};
        std::string_view first_word{};
        std::string_view last_word{};
        std::size_t items = 0;

        [[nodiscard]] bool is_data() const { return is_plain && is_in_data; }
    };

    static bool keeps_lists(std::string_view word) {
        return word == "array" || equal_in_any_case(word, "list") || equal_in_any_case(word, "quote");
    }

    void take_word(List& list, std::string_view word) {
        if (list.first_word.empty()) list.first_word = word;
        list.last_word = word;
        if (list.items++ > 0 || open_.size() == 1 || is_python_ || !is_letter(word.front())) return;
        list.head = word;
        list.is_plain &= keeps_lists(word);
    }

    bool is_python_;
    std::vector<List> open_ = std::vector<List>(1);  ///< The first is the top level, or in Python the statement.
    bool follows_word_ = false;
};

}  // namespace puzzlescope::formats
