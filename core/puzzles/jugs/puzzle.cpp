#include "core/puzzles/jugs/puzzle.h"

#include "core/puzzles/common/plan_text.h"

namespace puzzlescope::jugs {
namespace {

std::size_t take_jug(PlanScanner& scanner, const Rules& rules) {
    scanner.skip_spaces();
    std::string choices;
    for (std::size_t jug = 0; jug < rules.count(); ++jug) {
        PlanScanner trial = scanner;
        if (trial.take(rules.jug_name(jug)) && !PlanScanner(trial).take_number()) {
            scanner = trial;
            scanner.skip_spaces();
            scanner.take("gallon");
            return jug;
        }
        choices += (jug == 0 ? "" : ", ") + rules.jug_name(jug);
    }
    scanner.fail("a jug (" + choices + ")");
}

Pour take_pour(PlanScanner& scanner, const Rules& rules) {
    if (scanner.take("fill")) return {Pour::well, take_jug(scanner, rules)};
    if (scanner.take("empty")) return {take_jug(scanner, rules), Pour::well};
    if (!scanner.take("pour")) scanner.fail("Fill, Empty or Pour");
    const std::size_t from = take_jug(scanner, rules);
    scanner.skip_spaces();
    if (!scanner.take("into")) scanner.fail("\"into\"");
    return {from, take_jug(scanner, rules)};
}

}  // namespace

std::string Puzzle::write_plan(const model::Position& /*from*/, const Plan& plan) const {
    std::string text;
    for (const Action action : plan) text += (text.empty() ? "" : ", ") + action_name(action);
    return text;
}

Plan Puzzle::read_plan(std::string_view text) const {
    Plan plan;
    for (PlanScanner scanner(text); scanner.more();)
        append_steps(plan, std::array{take_pour(scanner, rules()).action()}, 1);
    return plan;
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    constexpr int longest_bar = 24;
    const int largest = static_cast<int>(rules().field_range()) - 1;
    const auto scaled = [&](int water) {
        return static_cast<std::size_t>(largest <= longest_bar ? water : (water * longest_bar + largest - 1) / largest);
    };
    std::vector<std::string> lines;
    for (std::size_t jug = 0; jug < rules().count(); ++jug) {
        std::string line = "[" + std::string(scaled(position[jug]), '~');
        line.resize(scaled(level().capacities[jug]) + 1, ' ');
        line += ']';
        line.resize(scaled(largest) + 3, ' ');
        const std::optional<int> goal = level().goal[jug];
        line += std::to_string(position[jug]) + " of " + rules().jug_name(jug);
        lines.push_back(level().goal_in_any ? line : line + ", goal " + (goal ? std::to_string(*goal) : "any"));
    }
    if (const std::optional<int> amount = level().goal_in_any) {
        lines.push_back("goal: " + std::to_string(*amount) + ", in whichever jug");
    }
    return lines;
}

/// Every amount is a whole combination of the capacities and the water now in the jugs, so a multiple of their
/// greatest common divisor.
std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    model::Deadlock deadlock;
    for (const std::size_t jug : rules().unmeasurable(position)) deadlock.pieces.push_back({static_cast<int>(jug), 0});
    if (deadlock.pieces.empty()) return std::nullopt;
    return deadlock;
}

}  // namespace puzzlescope::jugs
