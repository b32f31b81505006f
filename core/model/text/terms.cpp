#include "core/model/text/terms.h"

#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

/// Reads "3, 2".
std::optional<Cell> parse_cell(std::string_view text) {
    const std::size_t comma = text.find(", ");
    if (comma == std::string_view::npos) return std::nullopt;
    const std::optional<double> x = parse_number(text.substr(0, comma));
    const std::optional<double> y = parse_number(text.substr(comma + 2));
    if (!x || !y) return std::nullopt;
    return Cell{static_cast<int>(*x), static_cast<int>(*y)};
}

}  // namespace

std::string Terms::cell(Cell shown) const {
    if (cells == Conventions::Cells::as_shown) return to_string(shown);
    const std::string x = std::to_string(shown.x - origin.x);
    const std::string y = std::to_string(shown.y - origin.y);
    return cells == Conventions::Cells::row_column ? "row " + y + ", column " + x : "(" + x + ", " + y + ")";
}

std::string Terms::step(std::string name) const {
    if (has_robot_letters && !name.empty()) {
        name.front() = static_cast<char>(name.front() - '0' + 'a');
        return "robot " + name;
    }
    constexpr std::string_view push = "push [";
    const std::size_t end = name.find(']');
    if (!name.starts_with(push) || end == std::string::npos) return name;
    const std::optional<Cell> box = parse_cell(std::string_view(name).substr(push.size(), end - push.size()));
    return box ? "push " + cell(*box) + name.substr(end + 1) : name;
}

}  // namespace puzzlescope::model
