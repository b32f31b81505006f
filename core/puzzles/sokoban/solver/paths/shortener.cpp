#include "core/puzzles/sokoban/solver/paths/shortener.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// In order of the work that they take. The slack is in moves.
constexpr std::array<Vicinity, 12> ladder{
    {{1, 0}, {1, 16}, {1, 64}, {2, 0}, {1, 1000}, {2, 12}, {2, 40}, {3, 0}, {2, 200}, {3, 24}, {4, 24}, {6, 100}}};
constexpr std::size_t narrow_rungs = 2;

Vicinity vicinity_at(std::size_t rung, model::Metric metric) {
    Vicinity vicinity = ladder[rung];
    if (metric == model::Metric::pushes) vicinity.slack /= moves_a_push;
    return vicinity;
}

}  // namespace

Shortener::Shortener(Deadlocks& deadlocks, Route route, model::Metric metric, Meter& meter)
    : deadlocks_(&deadlocks),
      metric_(metric),
      meter_(&meter),
      route_(std::move(route)),
      cost_(offer(deadlocks.problem().board(), route_, metric, meter)),
      rung_count_(ladder.size()) {}

void Shortener::run(Work until) {
    if (!search_) {
        search_.emplace(*deadlocks_, route_, vicinity_at(rung_, metric_), metric_, *meter_);
        cost_before_search_ = cost_;
    }
    const bool goes_on = search_->run(until);
    if (search_->best_cost() < cost_) {
        route_ = search_->best_route();
        cost_ = offer(deadlocks_->problem().board(), route_, metric_, *meter_);
    }
    if (goes_on) return;
    search_.reset();
    const Cost gain = cost_before_search_ - cost_;
    const Cost trifle = rung_ < narrow_rungs ? cost_ / 200 : 0;
    rung_ = gain > trifle ? 0 : rung_ + 1;
}

void Shortener::retreat() {
    if (!search_) return;
    search_.reset();
    if (cost_ == cost_before_search_) rung_count_ = rung_;
    rung_ = cost_ == cost_before_search_ ? rung_count_ : 0;
}

bool Shortener::is_polished() const {
    return rung_ >= std::min(narrow_rungs, rung_count_);
}

}  // namespace puzzlescope::sokoban::solver
