// Finding the characters in UTF-8 text that a terminal might obey.
#pragma once

#include <optional>
#include <string_view>

namespace puzzlescope::model {

struct ControlCharacter {
    unsigned char code;
    std::size_t bytes;
};

/// The one that the text starts with, if it does: below U+0020, or from U+007F to U+009F. The text is not empty.
inline std::optional<ControlCharacter> leading_control(std::string_view text) {
    const auto first = static_cast<unsigned char>(text.front());
    if (first < 0x20 || first == 0x7f) return ControlCharacter{first, 1};
    const auto second = static_cast<unsigned char>(text.size() > 1 ? text[1] : 0);
    if (first == 0xc2 && second >= 0x80 && second < 0xa0) return ControlCharacter{second, 2};
    return std::nullopt;
}

}  // namespace puzzlescope::model
