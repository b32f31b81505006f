#include "app/cli/json_line.h"

#include <cmath>

#include "app/cli/console.h"
#include "core/model/compare/contender.h"

namespace puzzlescope::cli {

void JsonLine::print() const {
    write(stdout, text() + '\n');
}

void JsonLine::append(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    members_ += '"';
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(text[index]); };
        // U+0080 to U+009F are control characters too, which some terminals obey.
        const bool wide_control = byte(at) == 0xc2 && at + 1 < text.size() && byte(at + 1) < 0xa0;
        if (wide_control) ++at;
        if (wide_control || byte(at) < ' ' || byte(at) == 0x7f) {
            members_ += {'\\', 'u', '0', '0', hex[byte(at) / 16], hex[byte(at) % 16]};
            continue;
        }
        if (text[at] == '"' || text[at] == '\\') members_ += '\\';
        members_ += text[at];
    }
    members_ += '"';
}

void JsonLine::append(double number) {
    members_ += std::isfinite(number) ? fixed(number, 6) : "null";
}

void JsonLine::append(Exact number) {
    members_ += std::isfinite(number.value) ? model::number_text(number.value) : "null";
}

}  // namespace puzzlescope::cli
