#include "core/formats/tiles/numbers.h"

#include <set>

namespace puzzlescope::formats {
namespace {

constexpr std::string_view separators = "/ \t,;|[](){}\"'";
constexpr std::string_view brackets = "[](){}";

std::optional<int> number_of(std::string_view word, bool is_first) {
    if (consists_of(word, "_") || word == "--" || (word.size() == 1 && is_among(word[0], blank_marks))) return 0;
    if (is_first && word.ends_with('.')) word.remove_suffix(1);
    return to_spreadsheet_int(word);
}

/// The cells of a word such as "1-2-3" or "4-E-5", or else the word.
std::vector<std::string_view> cut_at_dashes(std::string_view word) {
    const std::vector<std::string_view> cells = split(word, "-");
    const auto is_tile = [](std::string_view cell) { return cell.size() == 1 || (cell.size() <= 3 && to_int(cell)); };
    const bool is_row = cells.size() > 2 && cells.size() == count_among(word, "-") + 1;
    return is_row && std::ranges::all_of(cells, is_tile) ? cells : std::vector{word};
}

/// An 8-puzzle with nothing between its digits, perhaps with a slip in it. Empty for any other word.
std::vector<int> packed_board(std::string_view word) {
    if (word.size() < 8 || word.size() > 10) return {};
    const std::vector<int> digits = digits_of(word);
    const std::size_t different = std::set(digits.begin(), digits.end()).size();
    return different + 2 >= word.size() ? digits : std::vector<int>();
}

/// A size such as "3x4", or one number.
std::vector<int> numbers_in_word(std::string_view word) {
    std::vector<int> numbers;
    for (const std::string_view part : split(word, "xX", 3)) numbers.push_back(number_of(part, true).value_or(-1));
    return numbers.size() > 2 || std::ranges::count(numbers, -1) > 0 ? std::vector<int>() : numbers;
}

/// Where the lists open in `np.array([[` or `(setq start '((`: at the first bracket that no word follows.
std::size_t start_of_lists(std::string_view text) {
    const std::size_t digit = text.find_first_of("0123456789", text.find_first_of("[({"));
    if (digit == std::string_view::npos) return 0;
    std::size_t start = digit;
    while (start > 0 && is_among(text[start - 1], "[({ '\"")) --start;
    return count_among(text.substr(start, digit - start), "[({") > 1 ? start : 0;
}

/// What is left of a spreadsheet's empty row, or the line between two rows of a drawn table.
bool is_blank(std::string_view line) {
    return consists_of(line, " \t,;|[](){}\"'+-=");
}

}  // namespace

NumberLine::NumberLine(Lines& lines) : passage(lines.take()) {
    while (is_blank(passage.text) && !lines.done()) passage = lines.take();
    if (is_blank(passage.text)) return;
    if (!is_comment(passage.text))
        body = passage.text.substr(0, std::min(passage.text.find('#'), passage.text.find("//")));
    if (const std::size_t colon = body.find_first_of(":="); colon != std::string_view::npos) {
        label = trim(body.substr(0, colon));
        body.remove_prefix(colon + 1);
    }
    if (const std::size_t start = start_of_lists(body); start > 0) {
        const std::vector<std::string_view> words = words_of(body.substr(0, start));
        if (label.empty() && !words.empty() && !words.back().ends_with("array")) label = words.back();
        body.remove_prefix(start);
    }
    read_words(words_of(body));
    if (!numbers.empty()) {
        find_rows();
    } else if (label.empty() || (!is_blank(body) && !trim_end(body).ends_with("(["))) {
        label = as_title(passage.text);
    }
}

void NumberLine::read_words(std::vector<std::string_view> words) {
    // A packed board may have its number before it, or figures after.
    const auto is_packed = [](std::string_view word) { return !packed_board(word).empty(); };
    if (words.size() <= 4 && std::ranges::count_if(words, is_packed) == 1) {
        numbers = packed_board(*std::ranges::find_if(words, is_packed));
        if (std::ranges::all_of(words, [&](std::string_view word) { return is_packed(word) || number_of(word, true); }))
            return;
        numbers.clear();
    }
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
    // It stays the typo, in case the board turns out not to be whole.
    const bool is_blank_letter =
        typos == 1 && words.size() > 2 && typo.size() == 1 && is_letter(typo[0]) && std::ranges::count(numbers, 0) == 0;
    if (is_blank_letter) std::ranges::replace(numbers, -1, 0);
    // In a line as short as a grid's row, a longer word is more likely a title's.
    const std::size_t forgiven = words.size() > 7 ? words.size() / 4 : words.size() > 2 && typo.size() < 3 ? 1 : 0;
    if (typos > forgiven) numbers.clear();
}

void NumberLine::find_rows() {
    std::size_t total = 0;
    for (const std::string_view part : split(body, count_among(body, brackets) > 2 ? brackets
                                                   : count_among(body, "/|") > 0   ? "/|"
                                                                                   : ";")) {
        if (const std::size_t size = words_of(part).size(); size > 0) total += row_sizes.emplace_back(size);
    }
    // One group is a flat list, groups of one are only cells, and a long group beside short ones has figures around it.
    const std::size_t widest = row_sizes.empty() ? 0 : std::ranges::max(row_sizes);
    const bool are_rows =
        row_sizes.size() > 1 && total == numbers.size() && widest > 1 && std::ranges::min(row_sizes) + 1 >= widest;
    if (!are_rows) row_sizes.clear();
}

std::vector<std::string_view> words_of(std::string_view body) {
    // A slash parts rows, but in a word such as "n/a" it parts nothing.
    const auto is_in_word = [](char letter) { return is_letter(letter) && !is_among(letter, blank_marks); };
    const bool has_words = std::ranges::count_if(body, is_in_word) > 1;
    std::vector<std::string_view> words = split(body, has_words ? separators.substr(1) : separators);
    if (!contains(body, "-")) return words;
    std::vector<std::string_view> cells;
    for (const std::string_view word : words) std::ranges::copy(cut_at_dashes(word), std::back_inserter(cells));
    return cells;
}

std::vector<int> digits_of(std::string_view word) {
    std::vector<int> digits;
    for (const char letter : word) {
        const bool is_lone_letter =
            is_letter(letter) && word.size() > 2 && count_among(word, "123456789") + 1 == word.size();
        if (!is_digit(letter) && !is_among(letter, blank_marks) && !is_lone_letter) return {};
        digits.push_back(is_digit(letter) ? letter - '0' : 0);
    }
    return digits;
}

bool counts_from_one(std::span<const int> numbers) {
    if (side_of_square(numbers.size()) < 3 || std::ranges::min(numbers) != 1) return false;
    std::vector<int> lower;
    for (const int number : numbers) lower.push_back(number - 1);
    return is_arrangement(lower);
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
