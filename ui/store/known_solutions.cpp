#include "ui/store/known_solutions.h"

#include <algorithm>

namespace puzzlescope::ui {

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

KnownSolutions ranked_solutions(const ProgressPtr& progress, const KnownSolutions& in_file, model::Metric metric) {
    using enum KnownSolution::Source;
    KnownSolutions all = in_file;
    for (const formats::SavedSolution& saved : progress->solutions) {
        if (saved.wins) all.push_back({saved.assisted ? helped : mine, PlanPtr(progress, &saved.plan), saved.score});
    }
    std::ranges::stable_sort(all, {}, [metric](const KnownSolution& each) {
        return std::tuple(each.score.in(metric), each.source, each.score.moves, each.score.pushes);
    });
    return all;
}

}  // namespace puzzlescope::ui
