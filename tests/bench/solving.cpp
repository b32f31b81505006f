#include "tests/bench/solving.h"

namespace puzzlescope::bench {

model::SolveRequest request(search::Algorithm algorithm, std::string heuristic, int threads) {
    return {.settings = {.algorithm = algorithm},
            .limits = {.seconds = 60, .threads = threads},
            .heuristic = std::move(heuristic)};
}

void solve_all(benchmark::State& state, const Puzzles& puzzles, const model::SolveRequest& request) {
    using benchmark::Counter;
    double expanded = 0;
    double proved = 0;
    double cost = 0;
    std::size_t peak = 0;
    for ([[maybe_unused]] const auto iteration : state) {
        for (const model::PuzzlePtr& puzzle : puzzles) {
            const model::SolveResult result = model::solve(puzzle, request);
            expanded += static_cast<double>(result.statistics.expanded);
            proved += result.optimal() || result.status == search::Status::unsolvable ? 1 : 0;
            cost += result.plan ? result.statistics.best_cost : 0;
            peak = std::max(peak, result.statistics.peak_memory_bytes);
        }
    }
    state.counters["levels"] = static_cast<double>(puzzles.size());
    state.counters["proved"] = Counter(proved, Counter::kAvgIterations);
    state.counters["cost"] = Counter(cost, Counter::kAvgIterations);
    state.counters["expanded"] = Counter(expanded, Counter::kAvgIterations);
    state.counters["rate"] = Counter(expanded, Counter::kIsRate);
    state.counters["peak_bytes"] = static_cast<double>(peak);
}

void add(const std::string& name, const std::function<Puzzles()>& puzzles, const model::SolveRequest& request) {
    benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) { solve_all(state, puzzles(), request); })
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime();
}

}  // namespace puzzlescope::bench
