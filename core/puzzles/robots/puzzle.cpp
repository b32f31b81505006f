#include "core/puzzles/robots/puzzle.h"

#include "core/model/errors.h"
#include "core/puzzles/common/plan_text.h"
#include "core/puzzles/robots/heuristics/matching.h"

namespace puzzlescope::robots {
namespace {

/// "b:" or "1:", or the number that an action's name begins with: "1 up". A number before a letter, as in "3R", is a
/// count and is left alone.
std::optional<std::size_t> take_robot(PlanScanner& scanner) {
    const std::string_view rest = scanner.rest();
    if (rest.size() < 2) return std::nullopt;
    const bool is_digit = rest[0] >= '0' && rest[0] <= '9';
    const char letter = static_cast<char>(rest[0] | ('a' - 'A'));
    if (rest[1] != ':' && !(is_digit && rest[1] == ' ')) return std::nullopt;
    const auto robot = static_cast<std::size_t>(is_digit ? rest[0] - '0' : letter - 'a');
    if (robot >= most_robots) scanner.fail("a robot from a to h, or from 0 to 7");
    scanner.advance(2);
    return robot;
}

}  // namespace

std::string Puzzle::write_plan(const model::Position& from, const Plan& plan) const {
    if (rules().robot_count() == 1) return write_lurd(*this, from, plan);
    std::string text;
    model::Position position = from;
    for (std::size_t step = 0; step < plan.size(); ++step) {
        const auto [robot, direction] = Move::of(plan[step]);
        if (step == 0 || Move::of(plan[step - 1]).robot != robot) {
            text.append(step > 0 ? " " : "").append({letter_of(robot), ':'});
        }
        text += (apply(position, plan[step]) == model::Effect::push ? "URDL" : "urdl")[index_of(direction)];
    }
    return text;
}

/// Steps before any robot is named are the first one's, so a level with one robot takes plain LURD.
Plan Puzzle::read_plan(std::string_view text) const {
    constexpr std::string_view separators = " \t\r\n,;[]'\"";
    Plan plan;
    std::size_t robot = 0;
    for (PlanScanner scanner(text); scanner.more();) {
        if (const std::optional<std::size_t> named = take_robot(scanner)) {
            robot = *named;
            continue;
        }
        const std::string_view word = scanner.rest().substr(0, scanner.rest().find_first_of(separators));
        Plan steps;
        try {
            steps = read_directions(word);
        } catch (const model::BadPlan&) {
            scanner.fail("a robot and its steps, such as a:RRd or 0 up");
        }
        for (Action& step : steps) step = Move{robot, direction_of(step)}.action();
        append_steps(plan, steps, 1);
        scanner.advance(word.size());
    }
    return plan;
}

std::vector<std::string> Puzzle::picture(const model::Position& position) const {
    Level shown = rules().level_at(position);
    for (std::size_t robot = 0; robot < shown.robots.size(); ++robot) {
        char& letter = letter_at(shown.board, shown.robots[robot]);
        letter = static_cast<char>(letter_of(robot) - (letter == '+' ? 'a' - 'A' : 0));
    }
    return shown.board;
}

std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    if (!sokoban::Matching::is_quick(rules().warehouse())) return std::nullopt;
    search::Monitor monitor;
    model::Deadlock deadlock;
    for (const model::Term& term : Matching(rules(), model::Metric::moves, monitor).explain(position)) {
        if (term.cost == infinite_cost) deadlock.pieces.push_back(term.from);
    }
    return deadlock.pieces.empty() ? std::nullopt : std::optional(deadlock);
}

std::vector<Cell> Puzzle::dead_cells() const {
    return rules().warehouse().dead_cells(rules().robots_of(rules().start()));
}

}  // namespace puzzlescope::robots
