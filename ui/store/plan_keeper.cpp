#include "ui/store/plan_keeper.h"

#include <QUuid>

namespace puzzlescope::ui {

struct PlanKeeper::State {
    std::shared_ptr<PlanInbox> inbox;
    PlanInbox::Found beginning;  ///< What each of its solutions starts as.

    std::mutex mutex;
    Cost best_cost = infinite_cost;
};

PlanKeeper::PlanKeeper(const ProgressStore& store, model::PuzzlePtr puzzle, Plan played, Purpose purpose)
    : state_(std::make_shared<State>()) {
    constexpr int mark_letters = 12;
    state_->inbox = store.inbox();
    state_->beginning.puzzle = std::move(puzzle);
    state_->beginning.solution = {.plan = std::move(played),
                                  .assisted = true,
                                  .incidental = purpose == Purpose::incidental,
                                  .search = QUuid::createUuid().toString(QUuid::Id128).left(mark_letters)};
}

void PlanKeeper::operator()(const Plan& plan, Cost cost) const {
    const std::lock_guard lock(state_->mutex);
    if (cost >= state_->best_cost) return;
    state_->best_cost = cost;

    PlanInbox::Found found = state_->beginning;
    Plan& whole = found.solution.plan;
    whole.insert(whole.end(), plan.begin(), plan.end());
    state_->inbox->add(std::move(found));
}

bool PlanKeeper::has_kept_a_plan() const {
    const std::lock_guard lock(state_->mutex);
    return state_->best_cost < infinite_cost;
}

}  // namespace puzzlescope::ui
