#include "core/formats/sokoban/legend.h"

#include <algorithm>

#include <QString>

#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

std::size_t part_named(std::string_view name) {
    const auto* found =
        std::ranges::find_if(Legend::part_names, [&](std::string_view part) { return equal_in_any_case(part, name); });
    if (found != Legend::part_names.end()) return static_cast<std::size_t>(found - Legend::part_names.begin());
    std::string parts;
    for (const std::string_view part : Legend::part_names) parts.append(parts.empty() ? "" : ", ").append(part);
    throw model::BadRequest(in_quotes(name) + " is not one of " + parts);
}

}  // namespace

Legend Legend::parse(std::string_view text) {
    Legend legend;
    while (!text.empty()) {
        const std::size_t equals = text.find('=');
        if (equals == std::string_view::npos || equals + 1 == text.size()) {
            throw model::BadRequest(in_quotes(text) + " gives no letter; write each part as in wall=X,player=M");
        }
        // The first letter may itself be a comma, if no part's name follows it.
        const bool is_empty = text[equals + 1] == ',' && equals + 2 < text.size() && text[equals + 2] != ',';
        if (is_empty) throw model::BadRequest(in_quotes(text.substr(0, equals + 1)) + " gives no letter");
        const std::size_t end = std::min(text.find(',', equals + 2), text.size());
        const std::string_view value = text.substr(equals + 1, end - equals - 1);
        const std::size_t part = part_named(trim(text.substr(0, equals)));
        for (const char32_t letter : code_points(value == "space" ? " " : value)) {
            const auto has_it = [&](const std::u32string& taken) { return taken.find(letter) != std::string::npos; };
            if (has_it(legend.letters[part])) continue;
            if (std::ranges::any_of(legend.letters, has_it)) {
                throw model::BadRequest(quoted_letter(letter) + " cannot stand for two things");
            }
            legend.letters[part] += letter;
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return legend;
}

std::string Legend::text() const {
    std::string text;
    for (std::size_t part = 0; part < letters.size(); ++part) {
        if (letters[part].empty()) continue;
        text.append(text.empty() ? "" : ",").append(part_names[part]) += '=';
        text += letters[part] == U" " ? "space" : QString::fromStdU32String(letters[part]).toStdString();
    }
    return text;
}

std::optional<char> Legend::to_xsb(char32_t letter) const {
    for (std::size_t part = 0; part < letters.size(); ++part) {
        if (letters[part].find(letter) != std::u32string::npos) return xsb_letters[part];
    }
    if (letter == ' ' || (letters[floor].empty() && (letter == '-' || letter == '_'))) return ' ';
    for (std::size_t part = 0; part < letters.size(); ++part) {
        if (letters[part].empty() && letter == static_cast<char32_t>(xsb_letters[part])) return xsb_letters[part];
    }
    return std::nullopt;
}

std::u32string code_points(std::string_view text) {
    constexpr char32_t draw_as_emoji = 0xfe0f;
    std::u32string letters = QString::fromUtf8(text.data(), std::ssize(text)).toStdU32String();
    std::erase(letters, draw_as_emoji);
    return letters;
}

std::string quoted_letter(char32_t letter) {
    return in_quotes(QString::fromUcs4(&letter, 1).toStdString());
}

}  // namespace puzzlescope::formats
