// The algorithms, and the settings that choose and shape one.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string_view>

#include "core/search/types.h"

namespace puzzlescope::search {

enum class Algorithm : std::uint8_t {
    automatic,  ///< A puzzle's own solver. The shared engine runs it as anytime weighted A*.
    bfs,
    dfs,
    ucs,
    greedy,
    astar,
    wastar,
    anytime_greedy,
    anytime_wastar,
    idastar,
    beam,
};

struct AlgorithmInfo {
    Algorithm algorithm;
    std::string_view name;
    std::string_view title;
    bool informed;  ///< A heuristic decides its order.
    bool weighted;
    bool anytime;  ///< It goes on after a plan, for a cheaper one.
};

inline constexpr std::array<AlgorithmInfo, 11> algorithms{{
    {Algorithm::automatic, "auto", "Best for this puzzle", true, false, true},
    {Algorithm::bfs, "bfs", "Breadth-first", false, false, false},
    {Algorithm::dfs, "dfs", "Depth-first", false, false, false},
    {Algorithm::ucs, "ucs", "Uniform-cost", false, false, false},
    {Algorithm::greedy, "greedy", "Greedy best-first", true, false, false},
    {Algorithm::astar, "astar", "A*", true, false, false},
    {Algorithm::wastar, "wastar", "Weighted A*", true, true, false},
    {Algorithm::anytime_greedy, "anytime-greedy", "Anytime greedy", true, false, true},
    {Algorithm::anytime_wastar, "anytime-wastar", "Anytime weighted A*", true, true, true},
    {Algorithm::idastar, "idastar", "IDA*", true, false, false},
    {Algorithm::beam, "beam", "Beam", true, false, true},
}};

constexpr const AlgorithmInfo& info_of(Algorithm algorithm) {
    return algorithms[static_cast<std::size_t>(algorithm)];
}
std::optional<Algorithm> find_algorithm(std::string_view name);

enum class CycleCheck : std::uint8_t {
    none,
    parent,  ///< A move is never undone at once.
    path,    ///< No state equals one of its ancestors.
    full,    ///< No state is stored twice.
};

std::string_view name_of(CycleCheck check);
std::optional<CycleCheck> find_cycle_check(std::string_view name);

/// A node strictly above any of these is not expanded.
struct CostBounds {
    Cost g = infinite_cost;
    Cost h = infinite_cost;
    Cost f = infinite_cost;  ///< On g + h, whatever the weight.

    [[nodiscard]] bool need_heuristic() const { return h < infinite_cost || f < infinite_cost; }
    [[nodiscard]] bool any() const { return g < infinite_cost || need_heuristic(); }
    [[nodiscard]] bool admit(Cost node_g, Cost node_h) const {
        return node_g <= g && node_h <= h && add_costs(node_g, node_h) <= f;
    }
};

/// The f of a best-first search. The least is expanded first.
using Evaluation = std::function<double(Cost g, Cost h)>;

struct Settings {
    Algorithm algorithm = Algorithm::astar;
    double weight = 2;
    /// Full by default, but for `idastar`, which checks the path.
    std::optional<CycleCheck> cycle_check{};
    CostBounds bounds{};
    /// A promise that the heuristic never overestimates. Without it, no proof rests on the heuristic.
    bool admissible = false;
    /// Replaces the algorithm's own f, for the best-first algorithms.
    Evaluation evaluation{};
    /// Whether a best-first search goes back to a state when it finds a cheaper path there.
    bool reopen = true;
    /// A lesser promise than `admissible`, for a best-first search: where the heuristic is infinite, there is no plan.
    bool sound_dead_ends = false;

    [[nodiscard]] bool uses_heuristic() const {
        return info_of(algorithm).informed || bounds.need_heuristic() || evaluation;
    }
};

/// The algorithm's own f is `g` times the cost so far, plus `h` times the estimate.
struct Weights {
    double g = 1;
    double h = 1;
};
Weights weights_of(const Settings& settings);

/// The f that these settings order nodes by. Breadth-first and depth-first search report g.
Evaluation evaluation_of(const Settings& settings);

}  // namespace puzzlescope::search
