#include "core/model/compare/escape.h"

#include "core/model/text/control_characters.h"
#include "core/model/text/json.h"

namespace puzzlescope::model {
namespace {

/// Puts `mark` before each of these letters, and a space in the place of each control character.
std::string escaped(std::string_view text, std::string_view letters, char mark) {
    std::string result;
    while (!text.empty()) {
        const std::optional<ControlCharacter> control = leading_control(text);
        if (letters.find(text.front()) != std::string_view::npos) result += mark;
        result += control ? ' ' : text.front();
        text.remove_prefix(control ? control->bytes : 1);
    }
    return result;
}

}  // namespace

std::string csv_text(std::string_view text) {
    const std::string body = escaped(text, "\"", '"');
    const std::size_t first = body.find_first_not_of(' ');
    const bool formula = first != std::string::npos && body.find_first_of("=+-@") == first;
    return (formula ? "\"'" : "\"") + body + '"';
}

std::string json_text(std::string_view text) {
    return json_string(text);
}

std::string markdown_text(std::string_view text) {
    return escaped(text, "\\`*_[]<>|~&#!$=@", '\\');
}

}  // namespace puzzlescope::model
