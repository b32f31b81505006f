#include "ui/store/kept_search.h"

namespace puzzlescope::ui {

void KeptSearch::start(model::PuzzlePtr puzzle, model::SolveRequest request, const model::PuzzlePtr& level) {
    prepare(std::move(puzzle), std::move(request), level);
    aim_ = SearchRounds::Aim::solve;
    launch();
}

void KeptSearch::shorten(model::PuzzlePtr puzzle, model::SolveRequest request) {
    prepare(std::move(puzzle), std::move(request), nullptr);
    aim_ = SearchRounds::Aim::shorten;
    launch();
}

void KeptSearch::prepare(model::PuzzlePtr puzzle, model::SolveRequest request, const model::PuzzlePtr& level) {
    PUZZLESCOPE_ASSERT(!request.from, "a plan can be kept only if the way to its start is known");
    clear();
    puzzle_ = std::move(puzzle);
    request_ = std::move(request);
    const Plan& played = request_.played ? *request_.played : request_.played.emplace();
    request_.on_plan = keeper_.emplace(store_, level ? level : puzzle_, played, PlanKeeper::Purpose::asked_for);
}

void KeptSearch::keep_going() {
    if (!can_keep_going_) return;
    search::Limits& limits = request_.limits;
    limits.seconds *= 2;
    if (limits.max_expanded != search::no_budget) limits.max_expanded *= 2;
    if (best_plan_) request_.known_plan = *best_plan_;
    request_.known_bound = proved_bound_;
    launch();
}

void KeptSearch::clear() {
    errand_.cancel();
    rounds_.reset();
    keeper_.reset();
    best_plan_.reset();
    best_cost_ = infinite_cost;
    can_keep_going_ = false;
}

void KeptSearch::launch() {
    can_keep_going_ = false;
    PUZZLESCOPE_ASSERT(keeper_.has_value(), "no search runs without a keeper");
    rounds_ = std::make_shared<SearchRounds>(puzzle_, request_, aim_);
    errand_.start(
        [rounds = rounds_, keeper = *keeper_](const std::stop_token& stop) {
            model::SolveResult result = rounds->run(stop);
            keeper.keep_proof(result);
            return result;
        },
        [this](const model::SolveResult& result) { finish(result); },
        [this](const QString& message) {
            poll();
            emit failed(message);
        });
    poller_.start();
}

void KeptSearch::finish(const model::SolveResult& result) {
    poll();
    const bool ran_out = result.ending == search::Ending::time || result.ending == search::Ending::budget;
    can_keep_going_ = ran_out && !result.optimal();
    proved_bound_ = result.statistics.lower_bound;
    emit finished(result);
}

void KeptSearch::poll() {
    if (!rounds_) return;
    const search::Statistics statistics = rounds_->statistics();
    emit progressed(statistics, request_.metric.value_or(puzzle_->default_metric()));
    if (statistics.best_cost >= best_cost_) return;
    best_cost_ = statistics.best_cost;
    best_plan_ = std::make_shared<Plan>(rounds_->best_plan().value_or(Plan()));
    emit improved();
}

}  // namespace puzzlescope::ui
