#include "core/puzzles/jugs/solver/one_by_one.h"

namespace puzzlescope::jugs {

OneByOne::OneByOne(const Rules& rules, const model::Position& from, search::Monitor& monitor)
    : rules_(rules), from_(from), monitor_(monitor) {
    begin_pass();
}

bool OneByOne::take_turn() {
    constexpr std::uint64_t turn = 1024;
    if (helpers_ + 1 >= rules_.count()) return false;  // All jugs at once are the prover's job.
    if (!search_) {
        if (unmeasured_.empty()) finish_pass();
        if (unmeasured_.empty() || !begin_attempt()) begin_pass();
    } else if (!search_->advance(turn)) {
        search_.reset();
        if (const std::optional<Plan> steps = part_->best_plan()) take(*steps);
    }
    return true;
}

void OneByOne::begin_pass() {
    ++helpers_;
    position_ = from_;
    plan_.clear();
    unmeasured_.clear();
    for (std::size_t jug = 0; jug < rules_.count(); ++jug) {
        if (rules_.ends_part_full(jug)) unmeasured_.push_back(jug);
    }
    // Where whichever jug will do, the largest is in hand, as it can hold the amount; a helper may get there first.
    if (const std::vector<int>& sizes = rules_.level().capacities; rules_.level().goal_in_any) {
        unmeasured_.push_back(static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin()));
    }
    untried_ = 1U << rules_.count();
    available_ = untried_ - 1;
}

bool OneByOne::begin_attempt() {
    const std::size_t jug = unmeasured_.back();
    const int size = std::min(static_cast<int>(helpers_) + 1, std::popcount(available_));
    do {
        if (--untried_ == 0) return false;
    } while ((untried_ & ~available_) != 0 || (untried_ >> jug & 1) == 0 || std::popcount(untried_) != size);

    Level level;
    level.goal_in_any = rules_.level().goal_in_any;
    members_.clear();
    for (std::size_t member = 0; member < rules_.count(); ++member) {
        if ((untried_ >> member & 1) == 0) continue;
        members_.push_back(member);
        level.capacities.push_back(rules_.level().capacities[member]);
        level.start.push_back(position_[member]);
        level.goal.push_back(member == jug ? rules_.level().goal[jug] : std::nullopt);
    }
    if (members_.size() < fewest_jugs) return false;
    few_.emplace(std::move(level));
    if (few_->unmeasurable(few_->start()).empty()) {
        part_.emplace(search::Monitor::PartOf{monitor_});
        search_.emplace(PlainDomain(*few_, few_->start()), Zero(*few_), search::Settings{}, *part_, nullptr);
    }
    return true;
}

void OneByOne::take(const Plan& steps) {
    const auto vessel = [&](std::size_t member) { return member == Pour::well ? member : members_[member]; };
    for (const Action step : steps) {
        plan_.push_back(Pour{vessel(Pour::of(step).from), vessel(Pour::of(step).to)}.action());
        rules_.apply(position_, plan_.back());
    }
    available_ &= ~(1U << unmeasured_.back());
    unmeasured_.pop_back();
    untried_ = 1U << rules_.count();
}

void OneByOne::finish_pass() {
    for (std::size_t jug = 0; jug < rules_.count(); ++jug) {
        const int goal = rules_.level().goal[jug].value_or(position_[jug]);
        if (goal == position_[jug]) continue;
        plan_.push_back((goal == 0 ? Pour{jug, Pour::well} : Pour{Pour::well, jug}).action());
    }
    monitor_.offer(plan_, static_cast<Cost>(plan_.size()));
}

}  // namespace puzzlescope::jugs
