#include "ui/store/plan_inbox.h"

#include <utility>

namespace puzzlescope::ui {

void PlanInbox::add(Found found) {
    PUZZLESCOPE_ASSERT(!found.solution.search.isEmpty(), "a search marks its solutions");
    const std::lock_guard lock(mutex_);
    if (waiting_.empty() && wake_) wake_();
    std::erase_if(waiting_, [&](const Found& earlier) { return earlier.solution.search == found.solution.search; });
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
