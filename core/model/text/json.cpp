#include "core/model/text/json.h"

#include <cmath>

#include "core/model/text/control_characters.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

void write_escape(std::string& out, unsigned char code, bool by_letter) {
    constexpr std::string_view lettered = "\b\f\n\r\t";
    constexpr std::string_view letters = "bfnrt";
    constexpr std::string_view hex = "0123456789abcdef";
    if (const std::size_t at = lettered.find(static_cast<char>(code)); by_letter && at != std::string_view::npos) {
        out += {'\\', letters[at]};
    } else {
        out += {'\\', 'u', '0', '0', hex[code / 16U], hex[code % 16U]};
    }
}

void write_string(std::string& out, std::string_view text, JsonStyle::Escapes escapes) {
    const bool for_editors = escapes == JsonStyle::Escapes::for_editors;
    out += '"';
    while (!text.empty()) {
        if (const std::optional<ControlCharacter> control = leading_control(text);
            control && (control->code < ' ' || !for_editors)) {
            write_escape(out, control->code, for_editors);
            text.remove_prefix(control->bytes);
            continue;
        }
        if (text.front() == '"' || text.front() == '\\') out += '\\';
        out += text.front();
        text.remove_prefix(1);
    }
    out += '"';
}

void begin_line(std::string& out, std::size_t depth) {
    out += '\n';
    out.append(2 * depth, ' ');
}

}  // namespace

std::string json_string(std::string_view text, JsonStyle::Escapes escapes) {
    std::string out;
    write_string(out, text, escapes);
    return out;
}

std::string JsonContainer::text() const {
    std::string out;
    write_to(out);
    return out;
}

void JsonContainer::write_to(std::string& out) const {
    out += brackets_.front();
    out += items_;
    if (style_.depth) begin_line(out, *style_.depth);
    out += brackets_.back();
}

void JsonContainer::begin_item() {
    if (!items_.empty()) items_ += style_.spaced && !style_.depth ? ", " : ",";
    if (style_.depth) begin_line(items_, *style_.depth + 1);
}

void JsonContainer::begin_member(std::string_view key) {
    begin_item();
    append(key);
    items_ += style_.spaced ? ": " : ":";
}

void JsonContainer::append(std::string_view text) {
    write_string(items_, text, style_.escapes);
}

void JsonContainer::append(double number) {
    items_ += std::isfinite(number) ? fixed(number, 6) : "null";
}

void JsonContainer::append(Exact number) {
    items_ += std::isfinite(number.value) ? shortest(number.value) : "null";
}

}  // namespace puzzlescope::model
