#include "core/model/compare/standings.h"

#include <algorithm>
#include <cmath>

namespace puzzlescope::model {
namespace {

double round_up(double seconds) {
    seconds = std::max(seconds, 1e-6);
    const double scale = std::pow(10.0, 1 - std::floor(std::log10(seconds)));
    return std::ceil(seconds * scale) / scale;
}

}  // namespace

void Standings::add(const LevelTrials& row) {
    const bool common = std::ranges::all_of(row.trials, &Trial::has_plan);
    ++levels;
    common_levels += common ? 1 : 0;
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        const Trial& trial = row.trials[i];
        Standing& standing = contenders[i];
        standing.solved += trial.has_plan() ? 1 : 0;
        standing.optimal += trial.optimal() ? 1 : 0;
        standing.unsolvable += trial.status == search::Status::unsolvable ? 1 : 0;
        if (!trial.improvements.empty()) ++standing.first_plans[round_up(trial.improvements.front().seconds)];
        standing.seconds += trial.statistics.seconds;
        standing.evaluator_seconds += trial.statistics.evaluator.seconds;
        if (!common) continue;
        standing.common_cost += static_cast<std::uint64_t>(trial.statistics.best_cost);
        standing.common_expanded += trial.statistics.expanded;
        standing.common_seconds += trial.statistics.seconds;
    }
}

}  // namespace puzzlescope::model
