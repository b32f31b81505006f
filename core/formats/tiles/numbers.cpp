#include "core/formats/tiles/numbers.h"

namespace puzzlescope::formats {
namespace {

constexpr std::string_view separators = " \t,;|[](){}\"'";

std::optional<int> number_of(std::string_view word, bool is_first) {
    if (consists_of(word, "_") || word == "." || word == "x" || word == "X") return 0;
    if (is_first && word.ends_with('.')) word.remove_suffix(1);
    return to_spreadsheet_int(word);
}

/// A size such as "3x4", or an 8-puzzle with nothing between its digits.
std::vector<int> numbers_in_word(std::string_view word) {
    std::vector<int> numbers;
    if (word.size() == 9 && consists_of(word, "012345678")) {
        for (const char digit : word) numbers.push_back(digit - '0');
        if (is_arrangement(numbers)) return numbers;
        numbers.clear();
    }
    for (const std::string_view part : split(word, "xX", 3)) numbers.push_back(number_of(part, true).value_or(-1));
    return numbers.size() > 2 || std::ranges::count(numbers, -1) > 0 ? std::vector<int>() : numbers;
}

/// What is left of a spreadsheet's empty row, or the line between two rows of a drawn table.
bool is_blank(std::string_view line) {
    return consists_of(line, " \t,;|[](){}\"'+-=");
}

}  // namespace

NumberLine::NumberLine(Lines& lines) : passage(lines.take()) {
    while (is_blank(passage.text) && !lines.done()) passage = lines.take();
    std::string_view text = passage.text.substr(0, passage.text.find('#'));
    if (const std::size_t colon = text.find_first_of(":="); colon != std::string_view::npos) {
        label = trim(text.substr(0, colon));
        text.remove_prefix(colon + 1);
    }
    read_words(split(text, separators));
    if (numbers.empty() && !trim(text).empty()) label = {};
    if (numbers.empty() && label.empty() && !is_blank(passage.text)) label = as_title(passage.text);
}

void NumberLine::read_words(std::vector<std::string_view> words) {
    if (words.size() == 1) {
        numbers = numbers_in_word(words.front());
        return;
    }
    if (words.size() > 9 && words.front().size() > 2 && is_letter(words.front().front())) {
        label = words.front();
        words.erase(words.begin());
    }
    std::size_t typos = 0;
    for (const std::string_view word : words) {
        const std::optional<int> number = number_of(word, numbers.empty());
        if (!number && typos++ == 0) typo = word;
        numbers.push_back(number.value_or(-1));
    }
    // In a line as short as a grid's row, a longer word is more likely a title's.
    const std::size_t forgiven = words.size() > 7 ? words.size() / 4 : words.size() > 2 && typo.size() < 3 ? 1 : 0;
    if (typos > forgiven) numbers.clear();
}

bool is_arrangement(std::span<const int> numbers) {
    std::vector<bool> seen(numbers.size());
    for (const int number : numbers) {
        const auto index = static_cast<std::size_t>(number);
        if (index >= seen.size() || seen[index]) return false;
        seen[index] = true;
    }
    return true;
}

std::size_t count_too_large(std::span<const int> numbers, std::size_t cells) {
    const auto too_large = [&](int number) { return static_cast<std::size_t>(number) >= cells; };
    return static_cast<std::size_t>(std::ranges::count_if(numbers, too_large));
}

}  // namespace puzzlescope::formats
