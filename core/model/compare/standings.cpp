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

/// A contender's first plan gives it a say, and it has solved none of the levels that were common until then.
void restart_totals(Standings& standings) {
    standings.common_levels = 0;
    for (Standing& standing : standings.contenders) {
        standing.common_cost = standing.common_expanded = 0;
        standing.common_seconds = 0;
    }
}

}  // namespace

void Standings::add(const LevelTrials& row) {
    ++levels;
    bool is_common = std::ranges::any_of(row.trials, &Trial::has_plan);
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        const Trial& trial = row.trials[i];
        Standing& standing = contenders[i];
        if (trial.has_plan() && standing.solved == 0) restart_totals(*this);
        if (!trial.has_plan() && standing.solved > 0) is_common = false;
        standing.solved += trial.has_plan() ? 1 : 0;
        standing.optimal += trial.optimal() ? 1 : 0;
        standing.unsolvable += trial.status == search::Status::unsolvable ? 1 : 0;
        standing.refused += trial.stage == Trial::Stage::refused ? 1 : 0;
        if (!trial.improvements.empty()) ++standing.first_plans[round_up(trial.improvements.front().seconds)];
        standing.seconds += trial.statistics.seconds;
        standing.evaluator_seconds += trial.statistics.evaluator.seconds;
    }
    if (!is_common) return;

    ++common_levels;
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        const Trial& trial = row.trials[i];
        if (!trial.has_plan()) continue;
        contenders[i].common_cost += static_cast<std::uint64_t>(trial.statistics.best_cost);
        contenders[i].common_expanded += trial.statistics.expanded;
        contenders[i].common_seconds += trial.statistics.seconds;
    }
}

}  // namespace puzzlescope::model
