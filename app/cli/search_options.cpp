#include "app/cli/search_options.h"

#include <cmath>

#include "app/cli/console.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {
namespace {

std::string algorithm_names() {
    return listed(search::algorithms, &search::AlgorithmInfo::name);
}

void declare_bound(Options& options, const std::string& name, const std::string& quantity, Cost& bound) {
    options.add(name, "N", "Expand no node whose " + quantity + " is above this", [&bound](const std::string& text) {
        bound = static_cast<Cost>(std::min<double>(non_negative_number(text), infinite_cost));
    });
}

}  // namespace

search::Algorithm algorithm_named(const std::string& name) {
    if (const std::optional<search::Algorithm> algorithm = search::find_algorithm(name)) return *algorithm;
    fail_choice(name, algorithm_names());
}

void declare_limits(Options& options, search::Limits& limits) {
    const std::string usual = std::isfinite(limits.seconds) ? model::fixed(limits.seconds, 0) : "no limit";
    options.add("--time", "SECONDS", "Time for each level (default: " + usual + ")",
                [&limits](const std::string& text) { limits.seconds = non_negative_number(text); });
    options.add("--memory", "MB", "Memory for each level (default: half of what this process may use)",
                [&limits](const std::string& text) {
                    limits.memory_bytes = static_cast<std::size_t>(whole_number(text, 1, 1'000'000'000)) << 20;
                });
    options.add("--threads", "N", "Threads for each level (default: one for each core that this process may use)",
                [&limits](const std::string& text) { limits.threads = static_cast<int>(whole_number(text, 1, 1024)); });
}

void declare_budget(Options& options, search::Limits& limits) {
    options.add("--max-expanded", "N", "A budget in nodes, under which a slow language loses nothing (default: none)",
                [&limits](const std::string& text) {
                    limits.max_expanded = static_cast<std::uint64_t>(whole_number(text, 0, 1'000'000'000'000'000));
                });
}

void declare_metric(Options& options, std::optional<model::Metric>& metric) {
    const std::string names = listed(model::all_metrics, [](model::Metric each) { return name_of(each); });
    options.add("--metric", "NAME", "What to count: " + names + " (default: the level's own)",
                [&metric, names](const std::string& text) {
                    metric = model::find_metric(text);
                    if (!metric) fail_choice(text, names);
                });
}

Option& declare_heuristic(Options& options, std::string& heuristic) {
    return options.add("--heuristic", "NAME",
                       "One that `list` names, or FILE#FUNCTION for your own (default: a strong admissible one)",
                       [&heuristic](const std::string& text) { heuristic = text; });
}

void declare_weight(Options& options, search::Settings& settings) {
    options.add("--weight", "W", "The w of g + w*h, for the weighted algorithms (default: 2)",
                [&settings](const std::string& text) { settings.weight = non_negative_number(text); });
}

void declare_tuning(Options& options, search::Settings& settings) {
    declare_weight(options, settings);
    options.add("--cycle-check", "KIND", "none, parent, path or full (default: full, but path for idastar)",
                [&settings](const std::string& text) {
                    settings.cycle_check = search::find_cycle_check(text);
                    if (!settings.cycle_check) fail_choice(text, "none, parent, path, full");
                });
    declare_bound(options, "--max-g", "g", settings.bounds.g);
    declare_bound(options, "--max-h", "h", settings.bounds.h);
    declare_bound(options, "--max-f", "g + h", settings.bounds.f);
}

void declare_request(Options& options, model::SolveRequest& request) {
    options.add("--algorithm", "NAME", algorithm_names() + " (default: auto)",
                [&request](const std::string& text) { request.settings.algorithm = algorithm_named(text); });
    declare_heuristic(options, request.heuristic);
    declare_metric(options, request.metric);
    declare_limits(options, request.limits);
    declare_budget(options, request.limits);
    options.flag("--first", "Stop at the first plan", request.limits.first_plan_only);
    declare_tuning(options, request.settings);
}

}  // namespace puzzlescope::cli
