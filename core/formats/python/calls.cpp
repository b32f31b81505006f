#include "core/formats/python/calls.h"

#include "core/formats/python/names.h"
#include "core/formats/python/tokens.h"
#include "core/model/errors.h"

namespace puzzlescope::formats::python {
namespace {

using Kind = Value::Kind;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// Methods that leave their object as it is.
bool only_looks(std::string_view method) {
    return is_one_of(method, {"copy", "keys", "values", "items", "get", "index", "count", "union", "difference",
                              "intersection", "issubset", "issuperset"});
}

/// Functions that leave their arguments as they are. The course's constructors are among them.
bool only_reads(std::string_view function) {
    return is_one_of(function,
                     {"print",    "len", "frozenset", "set",    "tuple",     "list",     "dict",  "sorted",
                      "reversed", "str", "repr",      "format", "enumerate", "zip",      "range", "isinstance",
                      "min",      "max", "sum",       "any",    "all",       "deepcopy", "copy",  "make_init_state"}) ||
           function.ends_with("State") || only_looks(function);
}

/// A forgiving parser: what it does not know is Kind::unknown, and is still searched for calls.
class Parser {
public:
    Parser(Source& source, const std::function<void(const Call&)>& visit)
        : source_(source), visit_(visit), tokens_(source.text()) {}

    void run() {
        while (!at(Token::Kind::end)) {
            if (!at(Token::Kind::newline)) names_.leave_to(tokens_.next().column);
            // A line may hold several statements, after a ';' or a block's ':'.
            while (!at_line_end()) {
                statement();
                if (!at_line_end()) tokens_.take();
            }
            tokens_.take();
        }
    }

private:
    [[nodiscard]] bool at(Token::Kind kind) const { return tokens_.next().kind == kind; }
    [[nodiscard]] bool at_mark(std::string_view marks) const {
        const std::string_view text = tokens_.next().text;
        return at(Token::Kind::mark) && text.size() == 1 && is_among(text.front(), marks);
    }
    [[nodiscard]] bool at_line_end() const { return at(Token::Kind::end) || at(Token::Kind::newline); }

    /// Stops at the token that ends it.
    void statement() {
        const Token first = tokens_.next();
        const std::string_view word = first.kind == Token::Kind::name ? first.text : "";
        const bool is_case = word == "case" && !assignment_follows();
        if (word == "async") tokens_.take();
        if (is_case || is_one_of(word, {"async", "def", "class", "for", "while", "if", "elif", "else", "try", "except",
                                        "finally", "with"})) {
            return header(tokens_.take().text, first);
        }
        if (is_one_of(word, {"global", "nonlocal", "del", "import", "from"})) return declaration(tokens_.take().text);
        if (!word.empty() && assignment()) return;
        changed_ = false;
        const Tokens start = tokens_;
        tuple();
        // Whatever else gave it a new value, such as `board[0] = ...`, `size *= 2` or `(a, b) = ...`.
        if (!word.empty() && (at_mark("=") || changed_)) names_.change(word);
        for (Tokens target = start; word.empty() && at_mark("=") && !target.next().is("=");) {
            const Token token = target.take();
            if (token.kind == Token::Kind::end) break;
            if (token.kind == Token::Kind::name) names_.set(token.text, Value());
        }
    }

    /// `case` is a keyword only where it is not a name being given a value.
    [[nodiscard]] bool assignment_follows() const {
        Tokens ahead = tokens_;
        ahead.take();
        return ahead.take("=") || ahead.take(".");
    }

    /// From after the keyword of a block to its colon.
    void header(std::string_view keyword, const Token& first) {
        if (names_.depth() == model::limits::nesting) fail_too_deep(first.line);
        const bool is_function = keyword == "def" || keyword == "class";
        if (is_function && !at_line_end()) names_.set(tokens_.take().text, Value());
        names_.enter(is_function ? Names::Block::function : Names::Block::branch, first.column);
        if (keyword == "class" && at_mark("(")) term();
        while (keyword == "def" && !at_line_end() && !at_mark(")")) {
            if (const Token token = tokens_.take(); token.kind == Token::Kind::name) names_.add_parameter(token.text);
            // A default value, or an annotation.
            while (tokens_.take("=") || tokens_.take(":")) expression();
        }
        while (keyword == "for" && !at_line_end() && tokens_.next().text != "in") {
            if (const Token token = tokens_.take(); token.kind == Token::Kind::name) names_.set(token.text, Value());
        }
        if (!is_function && !at_line_end()) tuple();
    }

    void declaration(std::string_view keyword) {
        while (!at_line_end() && !at_mark(";")) {
            const Token token = tokens_.take();
            if (token.kind != Token::Kind::name) continue;
            if (keyword == "del" && at_mark("[")) {
                names_.change(token.text);
            } else if (keyword == "global" || keyword == "nonlocal") {
                names_.distrust(token.text);
            } else {
                names_.set(token.text, Value());
            }
        }
    }

    /// `a = ...`, `a: list = ...`, `a = b = ...`, `a, b = ...` or `a += ...`.
    bool assignment() {
        constexpr std::size_t most_targets = 16;
        Tokens ahead = tokens_;
        std::vector<std::string_view> targets{ahead.take().text};
        while (targets.size() < most_targets && ahead.take(",")) targets.push_back(ahead.take().text);
        const bool unpacks = targets.size() > 1;
        const bool is_annotated = !unpacks && ahead.take(":");
        const bool adds = !is_annotated && ahead.take("+=");
        if (!is_annotated && !adds && !ahead.take("=")) return false;
        target_ = {targets.front(), tokens_.next().line};
        tokens_ = ahead;
        if (is_annotated) expression();
        if (is_annotated && !tokens_.take("=")) return true;
        for (ahead = tokens_; !unpacks && targets.size() < most_targets; tokens_ = ahead) {
            const Token name = ahead.take();
            if (name.kind != Token::Kind::name || !ahead.take("=")) break;
            targets.push_back(name.text);
        }
        Value value = tuple();
        if (at_mark("=")) value = Value();
        if (adds) {
            const Value old = names_.get(targets.front());
            value = Value::sum_of({old, value});
            old.mark_changed();
        }
        std::vector<Value> values(targets.size(), value);
        if (unpacks) values = value.is_list() && value.size() < 1000 ? value.items("") : std::vector<Value>();
        if (values.size() != targets.size()) values.assign(targets.size(), Value());
        for (std::size_t index = 0; index < targets.size(); ++index) names_.set(targets[index], values[index]);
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
        const Value value(kind, std::move(items));
        return bracket.is("(") ? value : value.changeable();
    }

    /// A name or a call, perhaps through a module.
    Value named() {
        const std::string_view comment = tokens_.comment_above();
        const Token first = tokens_.take();
        Token last = first;
        while (tokens_.take(".") && at(Token::Kind::name)) last = tokens_.take();
        const bool is_dotted = last.text.data() != first.text.data();
        parameter_uses_ += names_.is_parameter(first.text) ? 1 : 0;
        // `with ... as name` and `(name := ...)` give it a value too.
        if (first.text == "as" && at(Token::Kind::name)) names_.set(tokens_.next().text, Value());
        if (Tokens ahead = tokens_; ahead.take(":") && ahead.take("=")) names_.set(first.text, Value());
        if (is_item_changed()) names_.change(first.text);
        if (tokens_.take("(")) {
            if (is_dotted && !only_reads(last.text)) names_.change(first.text);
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
        return is_dotted ? Value() : names_.get(first.text);
    }

    /// Whether an index and then a method come next, as in `cars[0].append(...)`.
    [[nodiscard]] bool is_item_changed() const {
        constexpr int longest_index = 12;
        Tokens ahead = tokens_;
        if (!ahead.take("[")) return false;
        for (int tokens = 0; tokens < longest_index; ++tokens) {
            if (ahead.take().is("]") && ahead.take(".")) return !only_looks(ahead.take().text);
        }
        return false;
    }

    Value call(Call call) {
        const std::size_t uses_before = parameter_uses_;
        while (!at_line_end() && !at_mark(")]}")) {
            const std::string_view keyword = tokens_.next().text;
            Tokens ahead = tokens_;
            const bool has_keyword = ahead.take().kind == Token::Kind::name && ahead.take("=");
            if (has_keyword) tokens_ = ahead;
            Value value = expression();
            // A function that we do not know may change a list that it is given.
            if (!only_reads(call.function)) value.mark_changed();
            if (has_keyword) call.keywords.emplace_back(keyword, value);
            if (!has_keyword) keep(call.arguments, std::move(value));
            if (at_mark(",:;=")) tokens_.take();
        }
        call.closed = !at_line_end() && tokens_.take().is(")");
        call.is_in_function = names_.is_in_function();
        call.uses_parameter = parameter_uses_ > uses_before;
        call.target = target_.text;
        visit_(call);
        if (!call.keywords.empty()) return Value();
        if (call.function == "generate_coordinate_rect") return Value(Kind::rectangle, call.arguments).changeable();
        if (!is_one_of(call.function, {"frozenset", "set", "tuple", "list"}) || call.arguments.size() > 1)
            return Value();
        const Value copy = call.arguments.empty() ? Value(Kind::list, {}) : call.arguments.front();
        return call.function == "set" || call.function == "list" ? copy.changeable() : copy.frozen();
    }

    /// Past the most that a value may hold, more would only take memory.
    static void keep(std::vector<Value>& values, Value value) {
        if (values.size() <= Value::most_values) values.push_back(std::move(value));
    }

    Source& source_;
    const std::function<void(const Call&)>& visit_;
    Tokens tokens_;
    Names names_;
    std::size_t parameter_uses_ = 0;
    Passage target_{{}, 0};  ///< Of the latest assignment.
    bool changed_ = false;   ///< The statement has an operator such as `-=`.
};

}  // namespace

void for_each_call(Source& source, const std::function<void(const Call&)>& visit) {
    Parser(source, visit).run();
}

}  // namespace puzzlescope::formats::python
