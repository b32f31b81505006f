#include "core/own/check/steps.h"

#include "core/model/solve.h"
#include "core/own/level_encoder.h"

namespace puzzlescope::check {

std::vector<Move> moves_from(const model::Puzzle& level, const model::Position& position) {
    std::vector<Move> moves;
    for (const Action action : level.actions(position)) {
        moves.push_back({action, position});
        level.apply(moves.back().after, action);
    }
    return moves;
}

Steps steps_along(const model::Puzzle& level, std::span<const std::optional<model::Position>> path) {
    const own::LevelEncoder encoder(level);
    const auto is_same = [&](const model::Position& ours, const std::optional<model::Position>& theirs) {
        return theirs && encoder.canonical(ours) == encoder.canonical(*theirs);
    };
    Steps steps{{}, level.start()};
    steps.begins_at_start = !path.empty() && is_same(steps.end, path.front());
    if (!steps.begins_at_start) return steps;
    for (const std::optional<model::Position>& next : path.subspan(1)) {
        const std::vector<Move> moves = moves_from(level, steps.end);
        const auto taken = std::ranges::find_if(moves, [&](const Move& move) { return is_same(move.after, next); });
        if (taken == moves.end()) return steps;
        steps.plan.push_back(taken->action);
        steps.end = taken->after;
    }
    steps.is_legal = true;
    return steps;
}

std::string moves_words(const model::Puzzle& level, const Plan& plan) {
    if (plan.empty() || plan.size() > most_moves_named) return count_of_moves(plan.size());
    std::string words;
    for (std::size_t step = 0; step < plan.size(); ++step) {
        words += step == 0 ? "" : step + 1 == plan.size() ? " and " : ", ";
        words += level.action_name(plan[step]);
    }
    return words;
}

std::string count_of_moves(std::size_t count) {
    return std::to_string(count) + (count == 1 ? " move" : " moves");
}

Shortest shortest_plan(const model::PuzzlePtr& level) {
    constexpr std::uint64_t most_expanded = 20'000;  // A few hundredths of a second.
    model::SolveRequest request;
    request.settings.algorithm = search::Algorithm::astar;
    request.metric = model::Metric::moves;
    request.limits = {.threads = 1, .max_expanded = most_expanded};
    if (level->kind().name == "tiles") request.heuristic = "manhattan";  // The stronger ones build tables first.
    const model::SolveResult result = model::solve(level, request);
    return {result.optimal() ? result.plan : std::nullopt, result.status == search::Status::unsolvable};
}

}  // namespace puzzlescope::check
