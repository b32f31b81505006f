#include "ui/store/search_rounds.h"

#include <algorithm>

#include "ui/workers/errand.h"

namespace puzzlescope::ui {
namespace {

search::Statistics sum_of_rounds(const search::Statistics& past, search::Statistics now) {
    now.expanded += past.expanded;
    now.generated += past.generated;
    now.seconds += past.seconds;
    now.peak_memory_bytes = std::max(now.peak_memory_bytes, past.peak_memory_bytes);
    now.best_cost = std::min(now.best_cost, past.best_cost);
    // A plan of one round that costs less than the bound of another shows that proof to be wrong.
    const Cost bound = std::max(now.lower_bound, past.lower_bound);
    now.lower_bound = bound <= now.best_cost ? bound : 0;
    return now;
}

}  // namespace

SearchRounds::SearchRounds(model::PuzzlePtr puzzle, model::SolveRequest request, Aim aim)
    : puzzle_(std::move(puzzle)), request_(std::move(request)), aim_(aim) {
    PUZZLESCOPE_ASSERT(aim_ == Aim::solve || request_.known_plan, "only a plan can be shortened");
}

model::SolveResult SearchRounds::run(const std::stop_token& stop) {
    return aim_ == Aim::shorten ? shorten(stop) : run_round(request_, stop);
}

/// First near the given plan, then afresh, and then near the better of the two. A given plan that the first round
/// cannot improve has been polished already, and the fresh search then has all the time that is left.
model::SolveResult SearchRounds::shorten(const std::stop_token& stop) {
    constexpr double first_share = 0.2;  // Most of what can be gained near a plan is gained early.
    const double seconds = request_.limits.seconds;
    const auto is_over = [](const model::SolveResult& result) {
        return result.optimal() || result.ending == search::Ending::cancelled;
    };

    model::SolveRequest round = request_;
    round.limits.seconds = seconds * first_share;
    model::SolveResult result = run_round(round, stop);
    if (is_over(result)) return result;
    const bool has_gained = result.plan != request_.known_plan;

    const auto go_on = [&](std::optional<Plan> plan, double share_of_rest) {
        round.known_plan = std::move(plan);
        round.known_bound = result.statistics.lower_bound;
        round.limits.seconds = std::max(0.0, seconds - result.statistics.seconds) * share_of_rest;
        round.on_plan = [this, to_beat = result.statistics.best_cost](const Plan& found, Cost cost) {
            if (cost < to_beat && request_.on_plan) request_.on_plan(found, cost);
        };
        return run_round(round, stop);
    };
    result = go_on(std::nullopt, has_gained ? 0.5 : 1);
    if (is_over(result) || !has_gained) return result;
    return go_on(result.plan, 1);
}

model::SolveResult SearchRounds::run_round(model::SolveRequest request, const std::stop_token& stop) {
    const auto job = std::make_shared<model::SolveJob>(puzzle_, std::move(request));
    {
        const std::lock_guard lock(mutex_);
        job_ = job;
    }
    model::SolveResult result = run_until(*job, stop);

    const std::lock_guard lock(mutex_);
    if (result.statistics.best_cost < past_.best_cost) past_plan_ = std::move(result.plan);
    past_ = sum_of_rounds(past_, result.statistics);
    job_.reset();
    result.plan = past_plan_;
    result.statistics = past_;
    if (result.plan) result.status = search::Status::solved;
    return result;
}

search::Statistics SearchRounds::statistics() const {
    const std::lock_guard lock(mutex_);
    return job_ ? sum_of_rounds(past_, job_->monitor().statistics()) : past_;
}

std::optional<Plan> SearchRounds::best_plan() const {
    const std::lock_guard lock(mutex_);
    const bool round_leads = job_ && job_->monitor().best_cost() < past_.best_cost;
    return round_leads ? job_->monitor().best_plan() : past_plan_;
}

}  // namespace puzzlescope::ui
