#include "core/own/check/columbia_search.h"

#include <deque>
#include <unordered_set>

#include "core/model/solve.h"
#include "core/own/check/steps.h"
#include "core/puzzles/common/generator/context.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::check {
namespace {

model::PuzzlePtr solved_board() {
    return std::make_shared<tiles::Puzzle>(tiles::Level{3, tiles::blank_first(9)});
}

/// The boards at each distance from the goal, from 1 to `farthest`.
std::vector<Boards> boards_by_distance(std::size_t farthest) {
    const model::PuzzlePtr goal = solved_board();
    std::set<model::Position> seen{goal->start()};
    std::vector<Boards> layers{{goal}};
    while (layers.size() <= farthest) {
        Boards next;
        for (const model::PuzzlePtr& board : layers.back()) {
            for (const Move& move : moves_from(*board, board->start())) {
                if (seen.insert(move.after).second) next.push_back(goal->starting_at(move.after));
            }
        }
        layers.push_back(std::move(next));
    }
    layers.erase(layers.begin());
    return layers;
}

model::SolveResult search_with(const model::PuzzlePtr& board, search::Algorithm algorithm, double weight,
                               std::uint64_t most_expanded) {
    model::SolveRequest request;
    request.settings = {.algorithm = algorithm, .weight = weight};
    request.limits = {.threads = 1, .max_expanded = most_expanded};
    request.heuristic = "manhattan";
    return model::solve(board, request);
}

Boards in_order_of_size(std::vector<std::pair<std::uint64_t, model::PuzzlePtr>> sized) {
    std::ranges::stable_sort(sized, {}, [](const auto& entry) { return entry.first; });
    Boards boards;
    for (auto& [size, board] : sized) boards.push_back(std::move(board));
    return boards;
}

std::uint64_t as_number(const model::Position& tiles) {
    std::uint64_t number = 0;
    for (const model::Field tile : tiles) number = number << 4 | tile;
    return number;
}

}  // namespace

std::optional<BlindResult> blind_search(const model::Puzzle& level, bool is_depth_first, Mistake mistake,
                                        std::uint64_t most_expanded) {
    struct Node {
        model::Position position;
        std::size_t parent;
        Action action;
        std::size_t depth;
    };
    std::vector<Node> nodes{{level.start(), 0, 0, 0}};
    std::deque<std::size_t> frontier{0};
    std::unordered_set<std::uint64_t> seen{as_number(level.start())};
    BlindResult result;
    const auto arrive = [&](std::size_t node) {
        for (; node != 0; node = nodes[node].parent) result.plan.push_back(nodes[node].action);
        std::ranges::reverse(result.plan);
        return result;
    };
    while (!frontier.empty() && result.expanded <= most_expanded) {
        const std::size_t node = is_depth_first ? frontier.back() : frontier.front();
        is_depth_first ? frontier.pop_back() : frontier.pop_front();
        const std::size_t depth = nodes[node].depth;
        result.max_depth = std::max(result.max_depth, depth);
        if (level.is_goal(nodes[node].position)) {
            result.expanded += mistake == Mistake::goal_counted ? 1 : 0;
            return arrive(node);
        }
        ++result.expanded;
        std::vector<Move> moves = moves_from(level, nodes[node].position);
        if (is_depth_first && mistake != Mistake::children_not_reversed) std::ranges::reverse(moves);
        for (const Move& move : moves) {
            if (!seen.insert(as_number(move.after)).second) continue;
            frontier.push_back(nodes.size());
            nodes.push_back({move.after, node, move.action, depth + 1});
            if (mistake != Mistake::depth_on_removal) result.max_depth = std::max(result.max_depth, depth + 1);
            if (mistake == Mistake::goal_on_generation && level.is_goal(move.after)) return arrive(frontier.back());
        }
    }
    return std::nullopt;
}

Boards breadth_first_boards(std::uint64_t seed) {
    constexpr std::size_t all_taken_up_to = 4;  // Boards in a layer: those of one move and of two.
    generator::Context chance(0, 1, seed, {});
    Boards boards;
    for (const Boards& layer : boards_by_distance(12)) {
        if (layer.size() <= all_taken_up_to) {
            boards.insert(boards.end(), layer.begin(), layer.end());
        } else {
            boards.push_back(chance.any_of(layer));
        }
    }
    return boards;
}

Boards depth_first_boards() {
    constexpr std::uint64_t most_expanded = 1500;
    constexpr std::size_t most_boards = 14;
    std::vector<std::pair<std::uint64_t, model::PuzzlePtr>> quick;
    for (const Boards& layer : boards_by_distance(9)) {
        for (const model::PuzzlePtr& board : layer) {
            const model::SolveResult result = search_with(board, search::Algorithm::dfs, 1, most_expanded);
            if (result.plan && quick.size() < most_boards) quick.emplace_back(result.statistics.expanded, board);
        }
    }
    return in_order_of_size(std::move(quick));
}

Boards a_star_boards(std::uint64_t seed) {
    constexpr int walks = 200;
    constexpr std::size_t most_of_each_sort = 12;
    constexpr std::uint64_t most_expanded = 800;
    generator::Context chance(0, 1, seed, {});
    const model::PuzzlePtr goal = solved_board();
    std::vector<std::pair<std::uint64_t, model::PuzzlePtr>> chosen;
    for (const Boards& layer : boards_by_distance(2)) {
        for (const model::PuzzlePtr& board : layer) chosen.emplace_back(0, board);
    }
    // By the least weight that misleads A* on them: a slight one, a heavy one, or neither.
    std::array<std::size_t, 3> taken{};
    for (int walk = 0; walk < walks; ++walk) {
        model::Position position = goal->start();
        for (int steps = chance.between(20, 120); steps > 0; --steps) {
            const std::vector<Action> actions = goal->actions(position);
            goal->apply(position, chance.any_of(actions));
        }
        const model::PuzzlePtr board = goal->starting_at(position);
        const auto cost_with = [&](double weight) {
            return search_with(board, search::Algorithm::wastar, weight, most_expanded).statistics.best_cost;
        };
        const Cost optimum = cost_with(1);
        if (optimum == 0 || optimum >= infinite_cost) continue;
        const std::size_t sort = cost_with(1.3) > optimum ? 0 : cost_with(2) > optimum ? 1 : 2;
        if (taken[sort]++ < most_of_each_sort) chosen.emplace_back(optimum, board);
    }
    return in_order_of_size(std::move(chosen));
}

}  // namespace puzzlescope::check
