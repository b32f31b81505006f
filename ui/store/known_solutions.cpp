#include "ui/store/known_solutions.h"

#include <algorithm>

namespace puzzlescope::ui {
namespace {

KnownSolution::Source source_of(const formats::SavedSolution& saved) {
    using enum KnownSolution::Source;
    if (!saved.assisted) return mine;
    return saved.by_solver ? solver : helped;
}

void mark_optimal(KnownSolutions& all, model::Metric metric, Cost optimum) {
    const auto refutes_proof = [&](const KnownSolution& each) { return each.score.in(metric) < optimum; };
    if (std::ranges::any_of(all, refutes_proof)) return;
    for (KnownSolution& each : all) {
        if (each.score.in(metric) == optimum) each.optimal_in.push_back(metric);
    }
}

}  // namespace

KnownSolutions solutions_in_file(const model::Level& level) {
    KnownSolutions all;
    for (const model::StoredSolution& stored : level.solutions) {
        const model::Replay played = model::replay(*level.puzzle, level.puzzle->start(), stored.plan);
        if (!model::wins(*level.puzzle, played)) continue;
        all.push_back({KnownSolution::Source::file, std::make_shared<Plan>(stored.plan), played.score,
                       QString::fromStdString(stored.name)});
    }
    return all;
}

KnownSolutions ranked_solutions(const ProgressPtr& progress, const KnownSolutions& given, model::Metric metric) {
    KnownSolutions all = given;
    for (const formats::SavedSolution& saved : progress->solutions) {
        const auto is_same = [&](const KnownSolution& other) { return *other.plan == saved.plan; };
        const bool is_copy = saved.assisted && saved.name.isEmpty() && std::ranges::any_of(given, is_same);
        if (!saved.wins || is_copy) continue;
        all.push_back({source_of(saved), PlanPtr(progress, &saved.plan), saved.score, saved.name, saved.date});
    }
    for (const auto& [proved_metric, optimum] : progress->optima) mark_optimal(all, proved_metric, optimum);
    std::ranges::stable_sort(all, {}, [metric](const KnownSolution& each) {
        return std::tuple(each.score.in(metric), each.source, each.score.moves, each.score.pushes);
    });
    return all;
}

}  // namespace puzzlescope::ui
