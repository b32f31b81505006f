#include "ui/store/kept_search.h"

#include <QScopeGuard>

namespace puzzlescope::ui {

void KeptSearch::start(model::PuzzlePtr puzzle, model::SolveRequest request) {
    PUZZLESCOPE_ASSERT(!request.from, "a plan can be kept only if the way to its start is known");
    clear();
    puzzle_ = std::move(puzzle);
    request_ = std::move(request);
    const Plan& played = request_.played ? *request_.played : request_.played.emplace();
    request_.on_plan = keeper_.emplace(store_, puzzle_, played, PlanKeeper::Purpose::asked_for);
    launch();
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
    job_ = {};
    keeper_.reset();
    best_plan_.reset();
    best_cost_ = infinite_cost;
    can_keep_going_ = false;
}

void KeptSearch::launch() {
    can_keep_going_ = false;
    const auto made = std::make_shared<std::promise<std::shared_ptr<model::SolveJob>>>();
    job_ = made->get_future();
    errand_.start(
        [made, puzzle = puzzle_, request = request_](const std::stop_token& stop) {
            std::shared_ptr<model::SolveJob> job;
            {
                const auto hand_over = qScopeGuard([&] { made->set_value(job); });
                job = std::make_shared<model::SolveJob>(puzzle, request);
            }
            return run_until(*job, stop);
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

const model::SolveJob* KeptSearch::job() const {
    const bool is_made = job_.valid() && job_.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    return is_made ? job_.get().get() : nullptr;
}

void KeptSearch::poll() {
    if (job() == nullptr) return;
    const search::Monitor& monitor = job()->monitor();
    emit progressed(monitor.statistics(), job()->request().metric.value_or(model::Metric::moves));
    if (monitor.best_cost() >= best_cost_) return;
    best_cost_ = monitor.best_cost();
    best_plan_ = std::make_shared<Plan>(monitor.best_plan().value_or(Plan()));
    emit improved();
}

}  // namespace puzzlescope::ui
