#include "ui/store/plan_inbox.h"

#include <utility>

namespace puzzlescope::ui {

void PlanInbox::add(Found found) {
    const std::optional<formats::SavedSolution>& solution = found.update.solution;
    PUZZLESCOPE_ASSERT(!solution || !solution->search.isEmpty(), "a search marks its solutions");
    const auto is_replaced = [&](const Found& earlier) {
        return solution && earlier.update.solution && earlier.update.solution->search == solution->search;
    };
    const std::lock_guard lock(mutex_);
    if (waiting_.empty() && wake_) wake_();
    std::erase_if(waiting_, is_replaced);
    waiting_.push_back(std::move(found));
}

std::vector<PlanInbox::Found> PlanInbox::take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(waiting_, {});
}

bool PlanInbox::is_empty() const {
    const std::lock_guard lock(mutex_);
    return waiting_.empty();
}

void PlanInbox::close() {
    const std::lock_guard lock(mutex_);
    wake_ = {};
}

}  // namespace puzzlescope::ui
