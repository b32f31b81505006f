// `list`: the catalog of puzzles, heuristics and algorithms; or the heuristics in a user's file.
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "core/formats/paths.h"
#include "core/own/file_heuristic.h"
#include "core/own/outline.h"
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

Exit list_file(const std::string& path) {
    const own::Outline outline = own::outline_file(formats::path_from_bytes(path));
    if (outline.heuristics.empty()) throw UsageError(path + ": no heuristic was found; " + advice_for(outline));
    print("Heuristics in " + path + (outline.kind != nullptr ? ", for " + std::string(outline.kind->title) : "") +
          ". Name one with --heuristic:");
    const auto longest = std::ranges::max(outline.heuristics, {}, [](const auto& each) { return each.name.size(); });
    for (const own::Function& function : outline.heuristics) {
        print("  " + path + "#" + padded(function.name, longest.name.size() + 2) + "line " +
              std::to_string(function.line) +
              (function.name == outline.main ? "; the file's name alone means this" : ""));
    }
    if (outline.has_fval_function) print("Add +fval_function to a name to have that order weighted A*.");
    return Exit::success;
}

class List final : public Command {
public:
    void declare(Options& options) override {
        options
            .positional("FILE", "A solution in Python or Lisp, which is read and not run",
                        [this](const std::string& text) { path_ = text; })
            .required = false;
    }

    Exit run() override {
        if (path_) return list_file(*path_);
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

private:
    std::optional<std::string> path_;
};

}  // namespace

std::unique_ptr<Command> make_list() {
    return std::make_unique<List>();
}

}  // namespace puzzlescope::cli
