// The small tools that readers take text apart with. Letters and digits here are ASCII, whatever the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace puzzlescope::formats {

constexpr bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}
constexpr char to_lower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}
constexpr bool is_letter(char letter) {
    return to_lower(letter) >= 'a' && to_lower(letter) <= 'z';
}
constexpr bool is_capital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}
constexpr bool is_space(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\n';
}
constexpr bool is_among(char letter, std::string_view letters) {
    for (const char other : letters) {
        if (letter == other) return true;
    }
    return false;
}

std::string_view trim_start(std::string_view text);
std::string_view trim_end(std::string_view text);
std::string_view trim(std::string_view text);

std::string in_small_letters(std::string_view text);

bool equal_in_any_case(std::string_view a, std::string_view b);

bool starts_in_any_case(std::string_view text, std::string_view word);

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}
/// In quotes for a message, and cut short if it is long.
std::string in_quotes(std::string_view text, std::size_t longest = 20);
/// How many of the text's characters are among the letters.
std::size_t count_among(std::string_view text, std::string_view letters);
bool consists_of(std::string_view text, std::string_view letters);

/// From the start of one view to the end of another, both of the same text.
inline std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), last.data() + last.size()};
}

/// The side of a square of this many cells, or 0 if there is none.
std::size_t side_of_square(std::size_t cells);

/// The words between the separators. None is empty, and any after the first `most` are left out.
std::vector<std::string_view> split(std::string_view text, std::string_view separators, std::size_t most = 1024);

/// The whole of the text as a number.
std::optional<int> to_int(std::string_view text);
/// The same, but also as a spreadsheet may write it: "3.0", "3,0" or "3E+00".
std::optional<int> to_spreadsheet_int(std::string_view text);

}  // namespace puzzlescope::formats
