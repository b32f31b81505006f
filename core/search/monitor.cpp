#include "core/search/monitor.h"

#include <algorithm>
#include <string>
#include <thread>
#include <utility>

namespace puzzlescope::search {
namespace {

template <class T>
void raise_to(std::atomic<T>& target, T value) {
    T seen = target;
    while (seen < value && !target.compare_exchange_weak(seen, value)) {
    }
}

std::string false_bound_text(Cost bound, Cost cost) {
    const std::string claim = bound < infinite_cost ? "none costs less than " + std::to_string(bound) : "there is none";
    return "a plan that costs " + std::to_string(cost) + " was found after a proof that " + claim +
           ", so the proof is withdrawn; a solver has a bug, or a heuristic is not admissible as declared";
}

}  // namespace

FalseBound::FalseBound(Cost bound, Result found)
    : BrokenInvariant(false_bound_text(bound, found.statistics.best_cost)), result(std::move(found)) {}

Monitor::Monitor(Limits limits, std::stop_token stop, Referee referee)
    : limits_(limits), stop_(std::move(stop)), referee_(std::move(referee)) {}

Monitor::Monitor(PartOf part)
    : whole_(part.whole.whole_),
      limits_{whole_->limits_.seconds, whole_->limits_.memory_bytes, whole_->limits_.threads} {}

Result Monitor::run(const std::function<void()>& work) {
    began_ = Clock::now();
    try {
        work();
    } catch (const Interrupted&) {
        // check() has recorded the reason.
    } catch (const std::bad_alloc&) {
        if (!cut_short()) ending_ = Ending::memory;
    }
    final_seconds_ = seconds();
    return result();
}

void Monitor::run_together(std::span<const std::function<void()>> tasks) {
    std::mutex mutex;
    std::exception_ptr fault;
    std::exception_ptr stop;
    const auto keep = [&](std::exception_ptr& slot) {
        const std::lock_guard lock(mutex);
        if (!slot) slot = std::current_exception();
    };
    const auto guarded = [&](const std::function<void()>& task) {
        try {
            task();
        } catch (const Interrupted&) {
            keep(stop);
        } catch (const std::bad_alloc&) {
            keep(stop);
        } catch (...) {
            whole_->failed_ = true;
            keep(fault);
        }
    };
    {
        std::vector<std::jthread> threads;
        for (std::size_t i = 1; i < tasks.size(); ++i) threads.emplace_back(guarded, std::cref(tasks[i]));
        if (!tasks.empty()) guarded(tasks.front());
    }
    if (fault) std::rethrow_exception(fault);
    if (stop) std::rethrow_exception(stop);
}

double Monitor::seconds() const {
    const double final_seconds = final_seconds_;
    return final_seconds >= 0 ? final_seconds : std::chrono::duration<double>(Clock::now() - began_.load()).count();
}

void Monitor::check() {
    if (whole_ != this) return whole_->check();
    const bool has_first_plan = limits_.first_plan_only && best_cost_ < infinite_cost && trims_ == 0;
    const bool satisfied = (stop_when_proved_ && proved()) || has_first_plan;
    if (satisfied || failed_) throw Interrupted();
    if (stop_.stop_requested()) {
        ending_ = Ending::cancelled;
    } else if (seconds() >= limits_.seconds) {
        ending_ = Ending::time;
    } else if (expanded_ > limits_.max_expanded) {
        ending_ = Ending::budget;
    }
    if (cut_short()) throw Interrupted();
}

void Monitor::count(std::uint64_t expanded, std::uint64_t generated, std::uint32_t depth) {
    whole_->expanded_ += expanded;
    whole_->generated_ += generated;
    raise_to(whole_->max_depth_, depth);
}

void Monitor::count_evaluations(const EvaluatorWork& work) {
    const std::lock_guard lock(whole_->evaluator_mutex_);
    whole_->evaluator_.calls += work.calls;
    whole_->evaluator_.seconds += work.seconds;
    whole_->evaluator_.dead_ends += work.dead_ends;
}

std::uint64_t Monitor::budget_left() const {
    const std::uint64_t budget = whole_->limits_.max_expanded;
    return budget == no_budget ? no_budget : budget - std::min<std::uint64_t>(budget, whole_->expanded_);
}

void Monitor::spend_budget() {
    whole_->ending_ = Ending::budget;
    throw Interrupted();
}

bool Monitor::offer(Plan plan, Cost cost) {
    PUZZLESCOPE_ASSERT(cost >= 0, "a plan never has a negative cost");
    if (cost >= best_cost_) return false;
    if (referee_) referee_(plan, cost);

    // A part searches a narrower problem, and may be told the cost of a plan from outside that.
    const Cost bound = whole_ == this ? lower_bound_.load() : 0;
    const bool refutes_bound = cost < bound;
    // This comes before the plan does, so that no watcher sees the plan as optimal.
    if (refutes_bound) bound_is_false_ = true;
    const bool is_best = keep_if_cheapest(std::move(plan), cost);
    if (refutes_bound) throw FalseBound(bound, result());
    return is_best;
}

bool Monitor::keep_if_cheapest(Plan plan, Cost cost) {
    const std::lock_guard lock(plan_mutex_);
    if (cost >= best_cost_) return false;
    improvements_.push_back({seconds(), cost});
    const Plan& kept = plan_.emplace(std::move(plan));
    best_cost_ = cost;
    if (listener_) listener_(kept, cost);
    return true;
}

Cost Monitor::lower_bound() const {
    const Cost bound = std::min<Cost>(lower_bound_, best_cost_);
    return bound_is_false_ ? 0 : bound;
}

void Monitor::prove_bound(Cost bound) {
    raise_to(lower_bound_, std::min(bound, infinite_cost));
}

void Monitor::charge(std::size_t bytes) {
    if (whole_ != this) return whole_->charge(bytes);
    const std::size_t total = memory_ += bytes;
    if (total > limits_.memory_bytes) {
        memory_ -= bytes;
        throw std::bad_alloc();
    }
    raise_to(peak_memory_, total);
}

std::size_t Monitor::memory_left() const {
    return limits_.memory_bytes - std::min<std::size_t>(whole_->memory_, limits_.memory_bytes);
}

std::optional<Plan> Monitor::best_plan() const {
    const std::lock_guard lock(plan_mutex_);
    return plan_;
}

std::vector<Improvement> Monitor::improvements() const {
    const std::lock_guard lock(plan_mutex_);
    return improvements_;
}

Statistics Monitor::statistics() const {
    const std::lock_guard lock(evaluator_mutex_);
    return {expanded_, generated_, max_depth_, seconds(), memory_, peak_memory_, best_cost_, lower_bound(), evaluator_};
}

Status Monitor::status() const {
    if (best_cost_ < infinite_cost) return Status::solved;
    if (lower_bound() >= infinite_cost) return Status::unsolvable;
    switch (ending_.load()) {
        case Ending::time: return discards_ ? Status::not_found : Status::timeout;
        case Ending::memory: return Status::memory;
        case Ending::cancelled: return Status::cancelled;
        case Ending::budget:
        case Ending::finished: break;
    }
    return Status::not_found;
}

Result Monitor::result() const {
    const std::lock_guard lock(plan_mutex_);
    return {status(), ending_, plan_, statistics(), improvements_};
}

void Pacer::check() {
    constexpr double period = 0.0005;
    constexpr int longest_interval = 256;
    monitor_->check();
    const double now = monitor_->seconds();
    const double elapsed = now - std::exchange(last_check_, now);
    if (elapsed < period / 2) {
        interval_ = std::min(interval_ * 2, longest_interval);
    } else if (elapsed > period * 2) {
        interval_ = std::max(1, static_cast<int>(interval_ * period / elapsed));
    }
    countdown_ = interval_;
}

}  // namespace puzzlescope::search
