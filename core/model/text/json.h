// Writing JSON. Unlike Qt's, it keeps keys in the order given, costs next to nothing per level, and needs no Qt.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace puzzlescope::model {

struct JsonStyle {
    enum class Escapes : std::uint8_t {
        for_terminals,  ///< Every control character by its code.
        for_editors,    ///< Only those that JSON forbids, and by a letter where it has one: \n.
    };

    bool spaced = true;  ///< After each comma and colon.
    Escapes escapes = Escapes::for_terminals;
    /// With one, each item has a line of its own. It is how many objects and arrays this one lies in.
    std::optional<std::size_t> depth{};
};

/// A number with all of its digits, where a plain double gets six decimals.
struct Exact {
    double value;
};

/// A value that has been written already.
struct RawJson {
    std::string text;
};

/// Quoted, and read back unchanged.
std::string json_string(std::string_view text, JsonStyle::Escapes escapes = JsonStyle::Escapes::for_terminals);

/// What objects and arrays share. A value is text, a number, a bool, an object, an array, one of the two structs above,
/// or a vector or optional of these. An empty optional is null, and so is a number that is not finite.
class JsonContainer {
public:
    [[nodiscard]] std::string text() const;
    /// Of the items so far.
    [[nodiscard]] std::size_t bytes() const { return items_.size(); }

protected:
    JsonContainer(std::string_view brackets, JsonStyle style) : brackets_(brackets), style_(style) {}

    void begin_item();
    void begin_member(std::string_view key);

    void append(std::string_view text);
    void append(double number);
    void append(Exact number);
    void append(const RawJson& value) { items_ += value.text; }
    void append(const JsonContainer& inner) { inner.write_to(items_); }

    template <std::integral Number>
    void append(Number number) {
        if constexpr (std::same_as<Number, bool>) {
            items_ += number ? "true" : "false";
        } else {
            items_ += std::to_string(number);
        }
    }

    template <class Value>
    void append(const std::optional<Value>& value) {
        if (value) return append(*value);
        items_ += "null";
    }

    /// On one line.
    template <class Value>
    void append(const std::vector<Value>& values) {
        JsonContainer array("[]", {style_.spaced, style_.escapes});
        for (const Value& value : values) {
            array.begin_item();
            array.append(value);
        }
        append(array);
    }

private:
    void write_to(std::string& out) const;

    std::string_view brackets_;
    JsonStyle style_;
    std::string items_;
};

class JsonObject : public JsonContainer {
public:
    explicit JsonObject(JsonStyle style = {}) : JsonContainer("{}", style) {}

    template <class Value>
    JsonObject& add(std::string_view key, const Value& value) {
        begin_member(key);
        append(value);
        return *this;
    }
};

class JsonArray : public JsonContainer {
public:
    explicit JsonArray(JsonStyle style = {}) : JsonContainer("[]", style) {}

    template <class Value>
    JsonArray& add(const Value& value) {
        begin_item();
        append(value);
        return *this;
    }
};

}  // namespace puzzlescope::model
