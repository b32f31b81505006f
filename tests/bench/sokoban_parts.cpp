#include "tests/bench/sokoban_parts.h"

#include <ctime>
#include <thread>

#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/sokoban/solver/solver.h"

namespace puzzlescope::bench {
namespace {

using sokoban::solver::Techniques;

struct Trial {
    const char* name;
    model::Metric metric;
    bool first_plan_only;
    double seconds;  ///< Of processor time a level, so that other programs do not change the counts.
    std::vector<std::pair<const char*, Techniques>> settings;
};

search::Result solve_one(const sokoban::Puzzle& puzzle, const Trial& trial, const Techniques& techniques) {
    const std::clock_t deadline = std::clock() + static_cast<std::clock_t>(trial.seconds * CLOCKS_PER_SEC);
    std::stop_source source;
    const std::jthread timer([&](const std::stop_token& stop) {
        while (!stop.stop_requested() && std::clock() < deadline)
            std::this_thread::sleep_for(std::chrono::milliseconds(2));
        source.request_stop();
    });
    search::Monitor monitor({.threads = 1, .first_plan_only = trial.first_plan_only}, source.get_token());
    return monitor.run(
        [&] { sokoban::solver::solve(puzzle.rules(), puzzle.start(), trial.metric, monitor, techniques); });
}

void run(benchmark::State& state, const Puzzles& puzzles, const Trial& trial, const Techniques& techniques) {
    for ([[maybe_unused]] const auto iteration : state) {
        for (const model::PuzzlePtr& puzzle : puzzles) {
            const auto* level = dynamic_cast<const sokoban::Puzzle*>(puzzle.get());
            if (level == nullptr) continue;
            const search::Result result = solve_one(*level, trial, techniques);
            state.counters["levels"] += 1;
            state.counters["solved"] += result.plan ? 1 : 0;
            state.counters["proved"] += result.optimal() ? 1 : 0;
            state.counters["cost"] += result.plan ? result.statistics.best_cost : 0;
        }
    }
}

std::vector<Trial> trials() {
    const std::vector<std::pair<const char*, Techniques>> pruning{
        {"all", {}},
        {"no-freeze", {.freeze = false}},
        {"no-matching", {.matching = false}},
        {"no-corral-search", {.corral_search = false}},
        {"no-patterns", {.patterns = false}},
        {"no-corral-pruning", {.corral_pruning = false}},
        {"no-backward-search", {.backward_search = false}},
    };
    Trial find{"find", model::Metric::moves, true, 0.25, pruning};
    find.settings.insert(find.settings.end(), {{"no-packing-plan", {.packing_plan = false}},
                                               {"no-advisors", {.advisors = false}},
                                               {"no-novelty", {.novelty = false}},
                                               {"no-rally", {.rally = false}},
                                               {"no-wide-search", {.wide_search = false}},
                                               {"no-feature-search", {.feature_search = false}}});
    Trial find_longer = find;
    find_longer.name = "find-1s";
    find_longer.seconds = 1;
    Trial find_longest = find;
    find_longest.name = "find-10s";
    find_longest.seconds = 10;
    Trial prove{"prove", model::Metric::pushes, false, 0.1, pruning};
    prove.settings.push_back({"no-detours", {.detours = false}});
    return {find,
            find_longer,
            find_longest,
            prove,
            {"shorten", model::Metric::moves, false, 1, {{"all", {}}, {"no-shortening", {.shortening = false}}}}};
}

}  // namespace

void add_sokoban_parts(const Puzzles& puzzles) {
    for (const Trial& trial : trials()) {
        for (const auto& setting : trial.settings) {
            const std::string name = std::string("sokoban/") + trial.name + "/" + setting.first;
            const auto body = [=](benchmark::State& state) { run(state, puzzles, trial, setting.second); };
            benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond)->Iterations(1);
        }
    }
}

}  // namespace puzzlescope::bench
