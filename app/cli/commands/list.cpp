// `list`: the catalog of puzzles, heuristics and algorithms.
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/puzzles/catalog.h"
#include "core/search/settings.h"

namespace puzzlescope::cli {
namespace {

constexpr std::size_t name_width = 18;

std::string names_of(model::MetricSet metrics) {
    return listed(metrics.list(), [](model::Metric metric) { return name_of(metric); });
}

std::string claims_of(const model::HeuristicInfo& heuristic, const model::Kind& kind) {
    const auto claim = [&](const std::string& property, model::MetricSet holds) {
        std::vector<model::Metric> metrics = kind.metrics.list();
        const bool some_fail = std::erase_if(metrics, [&](model::Metric each) { return !holds.contains(each); }) > 0;
        if (metrics.empty()) return "not " + property;
        return some_fail ? property + " in " + names_of(holds) : property;
    };
    return claim("admissible", heuristic.admissible) + "; " + claim("consistent", heuristic.consistent);
}

class List final : public Command {
public:
    void declare(Options& /*options*/) override {}

    Exit run() override {
        print("Puzzles and their heuristics");
        for (const model::Kind* kind : catalog::kinds()) {
            print("  " + std::string(kind->name) + ": " + std::string(kind->title) + ", counted in " +
                  names_of(kind->metrics));
            for (const model::HeuristicInfo& heuristic : kind->heuristics) {
                print("    " + padded(heuristic.name, name_width) + std::string(heuristic.summary) + " (" +
                      claims_of(heuristic, *kind) + ")");
            }
        }
        print("\nAlgorithms");
        for (const search::AlgorithmInfo& algorithm : search::algorithms) {
            print("  " + padded(algorithm.name, name_width + 2) + std::string(algorithm.title));
        }
        return Exit::success;
    }
};

}  // namespace

std::unique_ptr<Command> make_list() {
    return std::make_unique<List>();
}

}  // namespace puzzlescope::cli
