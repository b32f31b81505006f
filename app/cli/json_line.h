// One line of --json output. Unlike QJsonObject it keeps its keys in order, and it costs next to nothing per level.
#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace puzzlescope::cli {

/// A number with all of its digits, where a plain double gets six decimals.
struct Exact {
    double value;
};

class JsonLine {
public:
    /// The value is text, a number, a bool, another JsonLine, or a vector or optional of these. No value is null.
    template <class Value>
    JsonLine& add(std::string_view key, const Value& value) {
        if (!members_.empty()) members_ += ", ";
        append(key);
        members_ += ": ";
        append(value);
        return *this;
    }

    [[nodiscard]] std::string text() const { return '{' + members_ + '}'; }
    /// To standard output.
    void print() const;

private:
    void append(std::string_view text);
    void append(double number);
    void append(Exact number);
    void append(const JsonLine& object) { members_ += object.text(); }

    template <std::integral Number>
    void append(Number number) {
        if constexpr (std::same_as<Number, bool>) {
            members_ += number ? "true" : "false";
        } else {
            members_ += std::to_string(number);
        }
    }

    template <class Value>
    void append(const std::optional<Value>& value) {
        if (value) return append(*value);
        members_ += "null";
    }

    template <class Value>
    void append(const std::vector<Value>& values) {
        members_ += '[';
        for (const Value& value : values) {
            if (&value != values.data()) members_ += ", ";
            append(value);
        }
        members_ += ']';
    }

    std::string members_;
};

}  // namespace puzzlescope::cli
