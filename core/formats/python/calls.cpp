#include "core/formats/python/calls.h"

#include <map>

#include "core/formats/python/tokens.h"

namespace puzzlescope::formats::python {
namespace {

using Kind = Value::Kind;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// A forgiving parser: what it does not know is Kind::unknown, and is still searched for calls.
class Parser {
public:
    Parser(Source& source, const std::function<void(const Call&)>& visit)
        : source_(source), visit_(visit), tokens_(source.text()) {}

    void run() {
        while (!at(Token::Kind::end)) {
            if (!at(Token::Kind::newline)) statement();
            tokens_.take();
        }
    }

private:
    /// A function's parameter, which hides any name of the same spelling until the function ends.
    struct Hidden {
        std::size_t column;
        std::string_view name;
        Value value;
    };

    [[nodiscard]] bool at(Token::Kind kind) const { return tokens_.next().kind == kind; }
    [[nodiscard]] bool at_mark(std::string_view marks) const {
        const std::string_view text = tokens_.next().text;
        return at(Token::Kind::mark) && text.size() == 1 && is_among(text.front(), marks);
    }
    [[nodiscard]] bool at_line_end() const { return at(Token::Kind::end) || at(Token::Kind::newline); }

    /// Stops at the token that ends it.
    void statement() {
        const Token first = tokens_.next();
        for (; !hidden_.empty() && hidden_.back().column >= first.column; hidden_.pop_back()) {
            names_[hidden_.back().name] = hidden_.back().value;
        }
        if (first.kind == Token::Kind::name && is_one_of(first.text, {"def", "for"})) return bind_unknowns(first);
        if (first.kind == Token::Kind::name && assignment()) return;
        tuple();
        // Whatever else gave it a new value, such as `board[0] = ...` or `size *= 2`.
        if (at_mark("=") || changed_) names_.erase(first.text);
        changed_ = false;
    }

    void bind_unknowns(const Token& keyword) {
        for (tokens_.take(); !at_line_end() && tokens_.next().text != "in";) {
            const Token token = tokens_.take();
            if (token.kind != Token::Kind::name) continue;
            const Value old = std::exchange(names_[token.text], Value());
            if (keyword.text == "def") hidden_.push_back({keyword.column, token.text, old});
        }
        if (!at_line_end()) tuple();
    }

    /// `a = ...`, `a, b = ...` or `a += ...`.
    bool assignment() {
        Tokens ahead = tokens_;
        std::vector<std::string_view> targets{ahead.take().text};
        while (targets.size() < 16 && ahead.take(",")) targets.push_back(ahead.take().text);
        const bool adds = ahead.take("+=");
        if (!adds && !ahead.take("=")) return false;
        target_ = {targets.front(), tokens_.next().line};
        tokens_ = ahead;
        const Value value = tuple();
        std::vector<Value> values{adds ? Value::sum_of({names_[targets.front()], value}) : value};
        if (targets.size() > 1)
            values = value.is_list() && value.size() < 1000 ? value.items("") : std::vector<Value>();
        values.resize(targets.size());
        for (std::size_t index = 0; index < targets.size(); ++index) names_[targets[index]] = values[index];
        changed_ = false;
        return true;
    }

    /// Expressions with commas between. One with no comma is itself.
    Value tuple() {
        Value first = expression();
        if (!at_mark(",")) return first;
        std::vector<Value> items{std::move(first)};
        while (tokens_.take(",") && !at_mark(")]}") && !at_line_end()) keep(items, expression());
        return {Kind::list, std::move(items)};
    }

    Value expression() {
        std::vector<Value> terms;
        bool is_sum = true;
        for (bool needs_term = true; !at_line_end() && !at_mark(",:;=)]}");) {
            if (!needs_term && tokens_.take("+")) {
                needs_term = true;
                continue;
            }
            is_sum &= std::exchange(needs_term, false);
            keep(terms, term());
        }
        return is_sum ? Value::sum_of(std::move(terms)) : Value();
    }

    Value term() {
        source_.reached(tokens_.next().text.data());
        if (at(Token::Kind::name)) return named();
        const Token token = tokens_.take();
        if (token.kind == Token::Kind::string) return Value(token.text);
        if (token.kind == Token::Kind::number) return number(token, 1);
        if (token.is("-") && at(Token::Kind::number)) return number(tokens_.take(), -1);
        if (token.is("(") || token.is("[") || token.is("{")) return bracketed(token);
        changed_ |= token.text.size() == 2 && !is_among(token.text.front(), "=<>!");
        return Value();
    }

    static Value number(const Token& token, int sign) {
        if (!consists_of(token.text, "0123456789")) return Value();
        constexpr int largest = 1'000'000'000;
        return Value(sign * std::min(to_int(token.text).value_or(largest), largest));
    }

    Value bracketed(const Token& bracket) {
        std::vector<Value> items;
        bool has_comma = false;
        bool has_colon = false;
        bool is_plain = true;
        while (!at_line_end() && !at_mark(")]}")) {
            Value item = expression();
            if (tokens_.take(":")) {
                item = {Kind::list, {item, expression()}};
                is_plain &= items.empty() || has_colon;
                has_colon = true;
            } else {
                is_plain &= !has_colon;
            }
            keep(items, std::move(item));
            has_comma |= at_mark(",");
            is_plain &= !at_mark(":;=");
            if (at_mark(",:;=")) tokens_.take();
        }
        if (at_line_end()) return Value();
        tokens_.take();
        if (!is_plain || (has_colon && !bracket.is("{"))) return Value();
        if (bracket.is("(") && items.size() == 1 && !has_comma) return items.front();
        const Kind kind = has_colon || (bracket.is("{") && items.empty()) ? Kind::dict : Kind::list;
        return {kind, std::move(items)};
    }

    /// A name or a call, perhaps through a module.
    Value named() {
        const std::string_view comment = tokens_.comment_above();
        const Token first = tokens_.take();
        Token last = first;
        while (tokens_.take(".") && at(Token::Kind::name)) last = tokens_.take();
        const bool is_dotted = last.text.data() != first.text.data();
        if (tokens_.take("(")) {
            if (is_dotted && is_one_of(last.text, {"append", "extend", "insert", "add", "update", "remove", "pop"})) {
                names_.erase(first.text);
            }
            const bool is_prose = !comment.empty() && !contains(comment, "tate(") && !contains(comment, "=");
            return call({last.text,
                         first.line,
                         is_prose                     ? comment
                         : target_.line == first.line ? target_.text
                                                      : "",
                         {},
                         {}});
        }
        if (first.text == "None") return Value(Kind::none);
        if (first.text == "True" || first.text == "False") return Value(first.text == "True" ? 1 : 0);
        const auto found = names_.find(first.text);
        return is_dotted || found == names_.end() ? Value() : found->second;
    }

    Value call(Call call) {
        while (!at_line_end() && !at_mark(")]}")) {
            const std::string_view keyword = tokens_.next().text;
            Value value = expression();
            if (tokens_.take("=")) {
                call.keywords.emplace_back(keyword, expression());
            } else {
                keep(call.arguments, std::move(value));
            }
            if (at_mark(",:;")) tokens_.take();
        }
        call.closed = !at_line_end() && tokens_.take().is(")");
        visit_(call);
        if (!call.keywords.empty()) return Value();
        if (call.function == "generate_coordinate_rect") return {Kind::rectangle, call.arguments};
        if (!is_one_of(call.function, {"frozenset", "set", "tuple", "list"}) || call.arguments.size() > 1)
            return Value();
        return call.arguments.empty() ? Value(Kind::list, {}) : call.arguments.front();
    }

    /// Past the most that a value may hold, more would only take memory.
    static void keep(std::vector<Value>& values, Value value) {
        if (values.size() <= Value::most_values) values.push_back(std::move(value));
    }

    Source& source_;
    const std::function<void(const Call&)>& visit_;
    Tokens tokens_;
    std::map<std::string_view, Value> names_;
    std::vector<Hidden> hidden_;
    Passage target_{{}, 0};  ///< Of the latest assignment.
    bool changed_ = false;   ///< The statement has an operator such as `-=`.
};

}  // namespace

void for_each_call(Source& source, const std::function<void(const Call&)>& visit) {
    Parser(source, visit).run();
}

}  // namespace puzzlescope::formats::python
