#include "core/formats/text/scan.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include <QByteArray>

namespace puzzlescope::formats {

std::string_view trim_start(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    return text;
}

std::string_view trim_end(std::string_view text) {
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

std::string_view trim(std::string_view text) {
    return trim_end(trim_start(text));
}

std::string in_small_letters(std::string_view text) {
    std::string small(text);
    std::ranges::transform(small, small.begin(), to_lower);
    return small;
}

bool equal_in_any_case(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, to_lower, to_lower);
}

bool starts_in_any_case(std::string_view text, std::string_view word) {
    return equal_in_any_case(text.substr(0, word.size()), word);
}

std::string in_quotes(std::string_view text, std::size_t longest) {
    return '\'' + std::string(text.substr(0, longest)) + (text.size() > longest ? "...'" : "'");
}

std::size_t count_among(std::string_view text, std::string_view letters) {
    return static_cast<std::size_t>(
        std::ranges::count_if(text, [&](char letter) { return is_among(letter, letters); }));
}

bool consists_of(std::string_view text, std::string_view letters) {
    return std::ranges::all_of(text, [&](char letter) { return is_among(letter, letters); });
}

std::size_t side_of_square(std::size_t cells) {
    const auto side = static_cast<std::size_t>(std::lround(std::sqrt(cells)));
    return side * side == cells ? side : 0;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators, std::size_t most) {
    std::vector<std::string_view> words;
    for (std::size_t begin = 0, end = 0; begin < text.size() && words.size() < most; begin = ++end) {
        while (end < text.size() && !is_among(text[end], separators)) ++end;
        if (end > begin) words.push_back(text.substr(begin, end - begin));
    }
    return words;
}

std::optional<int> to_int(std::string_view text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
    return number;
}

std::optional<int> to_spreadsheet_int(std::string_view text) {
    if (const std::optional<int> number = to_int(text)) return number;
    if (text.empty() || !is_digit(text.front())) return std::nullopt;
    bool is_number = false;
    const double number = QByteArray(text.data(), std::ssize(text)).replace(',', '.').toDouble(&is_number);
    if (!is_number || number > 1e9 || number != std::floor(number)) return std::nullopt;
    return static_cast<int>(number);
}

}  // namespace puzzlescope::formats
