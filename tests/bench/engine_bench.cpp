// The shared engine on sliding tiles, where a node is cheapest and the engine's own cost shows most.
#include "core/puzzles/tiles/puzzle.h"
#include "tests/bench/levels.h"

namespace puzzlescope::bench {
namespace {

using search::Algorithm;

/// One board, searched for exactly this many nodes, to show how time and memory grow.
void growth(benchmark::State& state, Algorithm algorithm) {
    const model::PuzzlePtr puzzle = scrambled_tiles(5, 1000, 1).front();
    for ([[maybe_unused]] const auto iteration : state) {
        search::Monitor monitor;
        const auto space = puzzle->search_space(puzzle->start(), model::Metric::moves, "manhattan", monitor);
        space->search({.algorithm = algorithm, .admissible = true}, nullptr)
            ->advance(static_cast<std::uint64_t>(state.range(0)));
        state.counters["peak_bytes"] = static_cast<double>(monitor.statistics().peak_memory_bytes);
    }
}

void tenfold(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(100'000)->Arg(1'000'000)->Arg(10'000'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(growth, astar, Algorithm::astar)->Apply(tenfold);
BENCHMARK_CAPTURE(growth, idastar, Algorithm::idastar)->Apply(tenfold);

[[maybe_unused]] const bool registered = [] {
    const auto fifteen = [] { return scrambled_tiles(4, 60, 10); };
    add("engine/astar", fifteen, request(Algorithm::astar, "manhattan"));
    add("engine/idastar", fifteen, request(Algorithm::idastar, "manhattan"));
    const auto every_state = [] {
        return Puzzles{std::make_shared<tiles::Puzzle>(tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}})};
    };
    add("engine/dfs", every_state, request(Algorithm::dfs));
    return true;
}();

}  // namespace
}  // namespace puzzlescope::bench
