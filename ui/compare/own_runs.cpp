#include "ui/compare/own_runs.h"

#include <algorithm>

#include "ui/own/own_heuristics.h"

namespace puzzlescope::ui {
namespace {

/// Those that a run tried in vain, and that may have a plan. Nothing if it was stopped, or its file does not load.
std::optional<std::vector<std::size_t>> unsolved_levels(const model::Comparison& comparison, std::size_t run) {
    if (comparison.standings().levels < comparison.request().level_count) return std::nullopt;
    std::vector<std::size_t> levels;
    for (std::size_t place = 0; place < comparison.request().level_count; ++place) {
        const model::LevelTrials row = comparison.row(place);
        const model::Trial& trial = row.trials[run];
        if (trial.stage == model::Trial::Stage::refused || trial.has_plan()) continue;
        if (trial.fault ? !trial.fault->position : trial.status == search::Status::cancelled) return std::nullopt;
        const bool is_unsolvable =
            std::ranges::count(row.trials, search::Status::unsolvable, &model::Trial::status) > 0;
        if (!is_unsolvable) levels.push_back(row.index);
    }
    return levels;
}

}  // namespace

std::vector<model::Contender> usual_race(const model::OwnHeuristicPtr& heuristic, const model::Kind& kind) {
    const std::vector<model::HeuristicInfo>& ours = kind.heuristics;
    const auto manhattan = std::ranges::find(ours, "manhattan", &model::HeuristicInfo::name);
    const model::HeuristicInfo& textbook = manhattan != ours.end() ? *manhattan : ours.at(1);
    const search::Algorithm marked = heuristic->conventions().marked_search;
    return {{.algorithm = marked, .heuristic = heuristic->name(), .own = heuristic},
            {marked, std::string(textbook.name)},
            {marked, std::string(kind.strongest().name)}};
}

std::vector<model::Contender> runs_with(const model::OwnHeuristicPtr& heuristic, std::vector<model::Contender> runs,
                                        OwnHeuristics& own) {
    const auto has_it = [&](const model::Contender& run) { return run.own && own.unordered(run.own) == heuristic; };
    if (std::ranges::any_of(runs, has_it)) return runs;
    const QString path = own.path_of(heuristic);
    const auto sibling =
        std::ranges::find_if(runs, [&](const model::Contender& run) { return own.is_from(run.own, path); });
    if (sibling == runs.end()) return {};
    sibling->heuristic = heuristic->name();
    sibling->own = heuristic;
    return runs;
}

void note_failing_problems(const model::Comparison& comparison, OwnHeuristics& own) {
    const std::vector<model::Contender>& runs = comparison.request().contenders;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        if (!runs[run].own) continue;
        if (std::optional<std::vector<std::size_t>> levels = unsolved_levels(comparison, run)) {
            own.failing().note(own.unordered(runs[run].own), comparison.request().collection, std::move(*levels),
                               FailingProblems::Engine::ours);
        }
    }
}

}  // namespace puzzlescope::ui
