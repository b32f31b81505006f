#include "ui/store/plan_keeper.h"

#include <QUuid>

namespace puzzlescope::ui {

struct PlanKeeper::State {
    std::shared_ptr<PlanInbox> inbox;
    model::PuzzlePtr puzzle;
    formats::SavedSolution beginning;  ///< What each of its solutions starts as.
    std::vector<model::Score> in_file;

    std::mutex mutex;
    Cost best_cost = infinite_cost;
    bool has_met_limit = false;
};

PlanKeeper::PlanKeeper(const ProgressStore& store, model::PuzzlePtr puzzle, Plan played, Purpose purpose,
                       std::vector<model::Score> in_file)
    : state_(std::make_shared<State>()) {
    constexpr int mark_letters = 12;
    const bool is_from_start = played.empty();
    state_->inbox = store.inbox();
    state_->puzzle = std::move(puzzle);
    state_->beginning = {.plan = std::move(played),
                         .assisted = true,
                         .incidental = purpose == Purpose::incidental,
                         .search = QUuid::createUuid().toString(QUuid::Id128).left(mark_letters),
                         .by_solver = is_from_start,
                         .date = QDate::currentDate()};
    state_->in_file = std::move(in_file);
}

void PlanKeeper::operator()(const Plan& plan, Cost cost) const {
    const std::lock_guard lock(state_->mutex);
    if (cost >= state_->best_cost) return;
    const std::size_t steps = state_->beginning.plan.size() + plan.size();
    if (steps > model::limits::plan_steps) {
        // Whoever asked for a solution is told, though only once.
        const bool is_news = !std::exchange(state_->has_met_limit, true) && !state_->beginning.incidental;
        if (is_news) state_->inbox->add({.puzzle = state_->puzzle, .unsaved_steps = steps});
        return;
    }
    state_->best_cost = cost;

    formats::SavedSolution solution = state_->beginning;
    solution.plan.insert(solution.plan.end(), plan.begin(), plan.end());
    state_->inbox->add({state_->puzzle, {.solution = std::move(solution), .in_file = state_->in_file}});
}

void PlanKeeper::keep_proof(const model::SolveResult& result) const {
    // The best way on from the middle of a game says nothing of the level.
    if (!result.optimal() || !state_->beginning.plan.empty()) return;
    state_->inbox->add({state_->puzzle, {.optimum = formats::Optimum{result.metric, result.statistics.best_cost}}});
}

bool PlanKeeper::has_kept_a_plan() const {
    const std::lock_guard lock(state_->mutex);
    return state_->best_cost < infinite_cost;
}

}  // namespace puzzlescope::ui
