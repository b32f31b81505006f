// Timing a solver over a set of levels. Any file in this folder may register benchmarks, by these or by BENCHMARK().
#pragma once

#include <functional>

#include <benchmark/benchmark.h>

#include "core/model/solve.h"

namespace puzzlescope::bench {

using Puzzles = std::vector<model::PuzzlePtr>;

/// One thread and a generous time limit, so that a benchmark measures a fixed amount of work.
model::SolveRequest request(search::Algorithm algorithm, std::string heuristic = {}, int threads = 1);

/// An iteration solves every puzzle. Reports the counts, the rate, the memory, the summed cost and the levels proved.
void solve_all(benchmark::State& state, const Puzzles& puzzles, const model::SolveRequest& request);

/// Registers solve_all(). The puzzles are made only if the benchmark is run.
void add(const std::string& name, const std::function<Puzzles()>& puzzles, const model::SolveRequest& request);

}  // namespace puzzlescope::bench
