#include "core/search/settings.h"

namespace puzzlescope::search {
namespace {

constexpr std::array<std::string_view, 4> cycle_check_names{"none", "parent", "path", "full"};

}  // namespace

std::optional<Algorithm> find_algorithm(std::string_view name) {
    for (const AlgorithmInfo& info : algorithms) {
        if (info.name == name) return info.algorithm;
    }
    return std::nullopt;
}

std::string_view name_of(CycleCheck check) {
    return cycle_check_names[static_cast<std::size_t>(check)];
}

std::optional<CycleCheck> find_cycle_check(std::string_view name) {
    for (std::size_t i = 0; i < cycle_check_names.size(); ++i) {
        if (cycle_check_names[i] == name) return static_cast<CycleCheck>(i);
    }
    return std::nullopt;
}

Weights weights_of(const Settings& settings) {
    switch (settings.algorithm) {
        case Algorithm::bfs:
        case Algorithm::dfs:
        case Algorithm::ucs: return {1, 0};
        case Algorithm::greedy:
        case Algorithm::anytime_greedy: return {0, 1};
        case Algorithm::automatic:
        case Algorithm::wastar:
        case Algorithm::anytime_wastar: return {1, settings.weight};
        case Algorithm::astar:
        case Algorithm::idastar:
        case Algorithm::beam: break;
    }
    return {1, 1};
}

Evaluation evaluation_of(const Settings& settings) {
    if (settings.evaluation) return settings.evaluation;
    return [weights = weights_of(settings)](Cost g, Cost h) { return weights.g * g + weights.h * h; };
}

}  // namespace puzzlescope::search
