#include "core/own/check/heuristic_probes.h"

#include <cmath>

#include "core/model/compare/contender.h"
#include "core/model/solve.h"
#include "core/own/check/walk.h"

namespace puzzlescope::check {
namespace {

bool is_near(const Value& given, double right) {
    return given.number && std::abs(*given.number - right) < 1e-9;
}

Fault wrong_value(const Value& given, const std::string& right, const std::string& context = {}) {
    return {
        Fault::Kind::result, context + "it gives " + given.text + ", and should give " + right, {given.text}, {right}};
}

/// The heuristic's value at each position of a shortest plan, or at the start alone if we have none. `judge` is given
/// the moves that remain.
std::optional<Fault> along_shortest_plan(
    Attempt& attempt, const std::function<std::optional<Fault>(const Value&, const std::optional<Plan>&)>& judge) {
    std::optional<Plan> rest = shortest_plan(attempt.level).plan;
    for (model::Position position = attempt.level->start();; rest->erase(rest->begin())) {
        ++attempt.tried;
        const Value given = attempt.student.call(attempt.name, attempt.student.state(position));
        if (!given.number) return wrong_value(given, "a number");
        if (std::optional<Fault> fault = judge(given, rest)) return fault;
        if (!rest || rest->empty()) return std::nullopt;
        attempt.level->apply(position, rest->front());
        attempt.path.push_back(rest->front());
    }
}

bool overestimates(const Value& given, const std::optional<Plan>& rest) {
    return rest && *given.number > static_cast<double>(rest->size()) + 1e-9;
}

Fault overestimate(const model::Puzzle& level, const Value& given, const Plan& rest) {
    std::string truth = "this board is solved in " + count_of_moves(rest.size());
    if (rest.size() <= most_moves_named) truth += " (" + moves_words(level, rest) + ")";
    if (rest.empty()) truth = "this board is a goal";
    return {.reason = "it gives " + given.text + ", but " + truth + ", so it is not admissible",
            .yours = {given.text},
            .right = {rest.empty() ? "0" : "at most " + std::to_string(rest.size())}};
}

}  // namespace

Probe exactly(std::string heuristic, std::function<bool(const model::Position&)> is_settled) {
    return [heuristic = std::move(heuristic), is_settled = std::move(is_settled)](Attempt& attempt) {
        search::Monitor monitor;
        const auto ours = attempt.level->search_space(attempt.level->start(), model::Metric::moves, heuristic, monitor);
        return at_each_position(attempt, [&](const Visit& here) -> std::optional<Fault> {
            const Cost right = ours->estimate(here.position);
            if (right >= infinite_cost || (is_settled && !is_settled(here.position))) return std::nullopt;
            ++attempt.tried;
            const Value given = attempt.student.call(attempt.name, here.state);
            if (is_near(given, right)) return std::nullopt;
            return wrong_value(given, std::to_string(right));
        });
    };
}

std::optional<Fault> probe_any_number(Attempt& attempt) {
    return along_shortest_plan(attempt, [](const Value& /*given*/, const auto& /*rest*/) { return std::nullopt; });
}

std::optional<Fault> probe_admissible(Attempt& attempt) {
    return along_shortest_plan(
        attempt, [&](const Value& given, const std::optional<Plan>& rest) -> std::optional<Fault> {
            if (overestimates(given, rest)) return overestimate(*attempt.level, given, *rest);
            const double h = *given.number;
            if (h < 0 || h != std::floor(h)) return wrong_value(given, "a whole number from 0 up");
            if (std::isinf(h))
                attempt.notes = {"It gives infinity on some boards, where the handout asks for an integer."};
            return std::nullopt;
        });
}

std::optional<Fault> probe_number_noting_overestimates(Attempt& attempt) {
    return along_shortest_plan(attempt, [&](const Value& given, const std::optional<Plan>& rest) {
        if (overestimates(given, rest)) attempt.notes = {"It overestimates on some boards; an audit shows them."};
        return std::nullopt;
    });
}

Probe racing(double seconds) {
    return [seconds](Attempt& attempt) -> std::optional<Fault> {
        try {
            if (std::optional<Fault> fault = probe_admissible(attempt)) return fault;
        } catch (const CallFailed& failed) {
            if (failed.fault.kind != Fault::Kind::time) throw;
            return std::nullopt;  // On a large board that is slow, and not wrong.
        }
        attempt.path.clear();
        attempt.student.load();
        model::SolveRequest request;
        request.settings.algorithm = search::Algorithm::astar;
        request.metric = model::Metric::moves;
        request.limits = {.seconds = seconds, .threads = 1};
        request.own = attempt.student.heuristic(attempt.name, attempt.assignment.facts(), seconds + 1);
        const model::SolveResult result = model::solve(attempt.level, request);
        attempt.run = Run::of(result.plan, result.statistics.seconds);
        if (!result.fault || !result.fault->position) return std::nullopt;

        attempt.level = attempt.level->starting_at(*result.fault->position);
        attempt.student.show(*attempt.level, attempt.assignment.facts());
        return probe_admissible(attempt);
    };
}

std::optional<Fault> probe_weighted_sum(Attempt& attempt) {
    const StateId state = attempt.student.state(attempt.level->start());
    for (const double weight : {0.5, 0.0, 1.0, 0.01, 2.5, 10.0}) {
        for (const auto& [g, h] : {std::pair(6, 10.0), {0, 3.0}, {7, 0.0}, {2, 2.5}}) {
            ++attempt.tried;
            const Value given = attempt.student.order(attempt.name, state, g, h, weight);
            if (is_near(given, g + weight * h)) continue;
            const std::string context = "for gval " + std::to_string(g) + ", hval " + model::number_text(h) +
                                        " and weight " + model::number_text(weight) + ", ";
            return wrong_value(given, model::number_text(g + weight * h), context);
        }
    }
    return std::nullopt;
}

}  // namespace puzzlescope::check
