#include "core/puzzles/common/plan_text.h"

#include <algorithm>

#include "core/model/errors.h"
#include "core/puzzles/common/grid.h"

namespace puzzlescope {
namespace {

constexpr std::string_view spaces = " \t\r\n";

char lower(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

[[noreturn]] void fail_too_long() {
    throw model::BadPlan("the plan is past the limit of 10 million steps");
}

std::optional<Direction> take_direction(PlanScanner& scanner) {
    for (const Direction direction : directions) {
        if (scanner.take(name_of(direction)) || scanner.take(name_of(direction).substr(0, 1))) return direction;
    }
    return std::nullopt;
}

/// A group in parentheses that has not been closed yet.
struct Group {
    std::size_t first_step;
    std::size_t times;
};

void close_group(Plan& plan, Group group) {
    if (group.times == 1) return;
    const Plan steps(plan.begin() + static_cast<std::ptrdiff_t>(group.first_step), plan.end());
    append_steps(plan, steps, group.times - 1);
}

}  // namespace

bool PlanScanner::more(std::string_view also) {
    const auto is_among = [&](std::string_view letters) { return letters.find(text_[at_]) != std::string_view::npos; };
    while (at_ < text_.size() && (is_among(spaces) || is_among(",;[]") || is_among(also))) ++at_;
    return at_ < text_.size();
}

void PlanScanner::skip_spaces() {
    at_ = std::min(text_.find_first_not_of(spaces, at_), text_.size());
}

bool PlanScanner::take(std::string_view word) {
    const std::string_view next = text_.substr(at_, word.size());
    const auto same = [](char a, char b) { return lower(a) == lower(b); };
    if (!std::equal(word.begin(), word.end(), next.begin(), next.end(), same)) return false;
    at_ += word.size();
    return true;
}

std::optional<std::size_t> PlanScanner::take_number() {
    std::optional<std::size_t> number;
    for (; at_ < text_.size() && text_[at_] >= '0' && text_[at_] <= '9'; ++at_) {
        number = number.value_or(0) * 10 + static_cast<std::size_t>(text_[at_] - '0');
        if (*number > model::limits::plan_steps) fail_too_long();
    }
    return number;
}

void PlanScanner::fail(std::string_view expected) const {
    std::string found;
    for (const char letter : rest().substr(0, 12)) {
        if (letter == '\n' || letter == '\r') break;
        found += letter >= ' ' && letter <= '~' ? letter : '?';
    }
    throw model::BadPlan("at character " + std::to_string(at_ + 1) + " of the plan: expected " + std::string(expected) +
                         ", but found " + (rest().empty() ? "the end" : "\"" + found + "\""));
}

void append_steps(Plan& plan, std::span<const Action> steps, std::size_t times) {
    if (steps.empty()) return;
    if (plan.size() + steps.size() * times > model::limits::plan_steps) fail_too_long();
    for (; times > 0; --times) plan.insert(plan.end(), steps.begin(), steps.end());
}

std::string_view name_of(Direction direction) {
    constexpr std::array<std::string_view, 4> names{"up", "right", "down", "left"};
    return names[index_of(direction)];
}

Plan read_directions(std::string_view text) {
    Plan plan;
    std::vector<Group> groups;
    for (PlanScanner scanner(text); scanner.more() || !groups.empty();) {
        if (!groups.empty() && scanner.take(")")) {
            close_group(plan, groups.back());
            groups.pop_back();
            continue;
        }
        const std::size_t times = scanner.take_number().value_or(1);
        if (times == 0) scanner.fail("a count of 1 or more before this");
        scanner.skip_spaces();
        if (scanner.take("(")) {
            if (groups.size() == model::limits::nesting)
                throw model::BadPlan("the plan's nesting is past the limit of 64");
            groups.push_back({plan.size(), times});
        } else if (const std::optional<Direction> direction = take_direction(scanner)) {
            append_steps(plan, std::array{action_of(*direction)}, times);
        } else {
            scanner.fail(groups.empty() ? "one of l, u, r, d" : "one of l, u, r, d or ')'");
        }
    }
    return plan;
}

std::string write_lurd(const model::Puzzle& puzzle, model::Position from, const Plan& plan) {
    std::string text;
    for (const Action action : plan) {
        text += (puzzle.apply(from, action) == model::Effect::push ? "URDL" : "urdl")[action % 4];
    }
    return text;
}

}  // namespace puzzlescope
