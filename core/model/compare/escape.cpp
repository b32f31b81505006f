#include "core/model/compare/escape.h"

namespace puzzlescope::model {
namespace {

/// Copies text through `plain(byte)`, but each control character, which a terminal might obey, through `control(code)`.
template <class Plain, class Control>
std::string translate(std::string_view text, Plain plain, Control control) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        const auto next = static_cast<unsigned char>(at + 1 < text.size() ? text[at + 1] : 0);
        if (byte == 0xc2 && next >= 0x80 && next < 0xa0) {
            result += control(next);
            ++at;
        } else {
            result += byte < 0x20 || byte == 0x7f ? control(byte) : plain(text[at]);
        }
    }
    return result;
}

/// Puts `mark` before each of these letters.
auto escaping(std::string_view letters, char mark) {
    return [=](char letter) {
        return letters.find(letter) != std::string_view::npos ? std::string{mark, letter} : std::string{letter};
    };
}

std::string space(unsigned char /*control*/) {
    return " ";
}

std::string json_code(unsigned char control) {
    constexpr std::string_view digits = "0123456789abcdef";
    return {'\\', 'u', '0', '0', digits[control / 16U], digits[control % 16U]};
}

}  // namespace

std::string csv_text(std::string_view text) {
    const std::string body = translate(text, escaping("\"", '"'), space);
    const std::size_t first = body.find_first_not_of(' ');
    const bool formula = first != std::string::npos && body.find_first_of("=+-@") == first;
    return (formula ? "\"'" : "\"") + body + '"';
}

std::string json_text(std::string_view text) {
    return '"' + translate(text, escaping("\"\\", '\\'), json_code) + '"';
}

std::string markdown_text(std::string_view text) {
    return translate(text, escaping("\\`*_[]<>|~&#!$=@", '\\'), space);
}

}  // namespace puzzlescope::model
