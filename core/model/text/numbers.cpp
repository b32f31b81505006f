#include "core/model/text/numbers.h"

#include <array>
#include <charconv>
#include <cmath>
#include <locale>
#include <sstream>

namespace puzzlescope::model {
namespace {

/// The largest double has 309 digits, and the smallest 324 decimals.
using Digits = std::array<char, 400>;

}  // namespace

std::string grouped(std::uint64_t number) {
    std::string text = std::to_string(number);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return text;
}

std::string fixed(double number, int decimals) {
    // to_chars would round 0.125 to the even 0.12. A double is such a half just when it is an odd multiple of
    // 2^-(decimals + 1).
    const bool is_half = std::abs(std::fmod(std::ldexp(number, decimals + 1), 2)) == 1;
    const double nudged = is_half ? std::nextafter(number, 2 * number) : number + 0.0;
    Digits text{};
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), nudged, std::chars_format::fixed, decimals).ptr};
}

std::string shortest(double number) {
    Digits text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed).ptr};
}

std::string h_words(double h) {
    if (std::isinf(h)) return h > 0 ? "infinity" : "minus infinity";
    // Four decimals, unless that would hide the whole fraction, which may be just what is wrong.
    const double rounded = std::round(h * 1e4) / 1e4;
    const bool hides_fraction = rounded == std::round(h) && std::abs(h - rounded) > 1e-9;
    return shortest((hides_fraction || !std::isfinite(rounded) ? h : rounded) + 0.0);
}

std::string percent_words(double share, int decimals) {
    constexpr int most_decimals = 20;
    constexpr double rounding = 1e-13;  // As doubles, 0.29 times 100 is just under 29.
    const auto rounded_down = [share](int places) {
        const double scale = std::pow(10.0, places);
        const double scaled = share * 100 * scale;
        return std::floor(scaled + std::abs(scaled) * rounding) / scale;
    };
    while (share > 0 && rounded_down(decimals) == 0 && decimals < most_decimals) ++decimals;
    return fixed(rounded_down(decimals), decimals) + "%";
}

std::optional<double> parse_number(std::string_view text) {
    double number = 0;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool is_read = error == std::errc() && end == text.data() + text.size();
#else
    // libc++ 19 has no from_chars for a double. A stream is slower, and would also take spaces, a plus sign and
    // hexadecimal.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    const bool is_plain = !text.starts_with('+') && text.find_first_not_of("0123456789.eE+-") == std::string_view::npos;
    const bool is_read = is_plain && stream >> number && stream.eof();
#endif
    return is_read && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

}  // namespace puzzlescope::model
