// The meeting point of a running search and the outside: limits go in; counts, plans and bounds come out.
#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <functional>
#include <mutex>
#include <span>
#include <stop_token>

#include "core/search/assert.h"
#include "core/search/result.h"

namespace puzzlescope::search {

/// Unwinds a search that has to stop. Nothing is lost, as all that it found is in its Monitor.
struct Interrupted : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "the search was interrupted"; }
};

/// A plan turned up that costs less than a bound which had been "proved". Either a solver is wrong, or a heuristic is
/// not admissible as declared.
struct FalseBound : BrokenInvariant {
    FalseBound(Cost bound, Result found);

    Result result;  ///< With that plan, and with no bound.
};

/// Told of each plan that is the cheapest so far, on the thread that found it. It must not call the Monitor.
using PlanListener = std::function<void(const Plan&, Cost)>;

/// Shared by all threads of one search and by whoever watches it. Memory past the limit throws std::bad_alloc, just as
/// the system's refusal does, so one part of a solver can give up while the others go on.
class Monitor {
public:
    /// Replays a plan before it is accepted, and throws unless it reaches a goal at that cost.
    using Referee = std::function<void(const Plan&, Cost)>;

    struct PartOf {
        Monitor& whole;
    };

    /// While one of these lives, a plan does not end a search that is for a first plan only. So a solver can offer its
    /// plan at once, where no limit or cancel can lose it, and still take a moment to improve it.
    class Trimming {
    public:
        explicit Trimming(Monitor& monitor) : monitor_(&monitor) { ++monitor_->trims_; }
        Trimming(const Trimming&) = delete;
        Trimming& operator=(const Trimming&) = delete;
        ~Trimming() { --monitor_->trims_; }

    private:
        Monitor* monitor_;
    };

    explicit Monitor(Limits limits = {}, std::stop_token stop = {}, Referee referee = {});
    /// For a search of some easier or narrower problem within a solver. It shares the whole's limits and adds to its
    /// counts, but keeps its plans and bounds to itself.
    explicit Monitor(PartOf part);
    Monitor(const Monitor&) = delete;
    Monitor& operator=(const Monitor&) = delete;

    /// Starts the clock, does the work, and turns however it ends into a result.
    Result run(const std::function<void()>& work);
    /// Does each task on a thread of its own and waits for all. Rethrows the first exception among them; any but
    /// std::bad_alloc interrupts the others.
    void run_together(std::span<const std::function<void()>> tasks);
    /// Call it before the search has any other thread.
    void listen(PlanListener listener) { listener_ = std::move(listener); }

    // For the search.

    [[nodiscard]] const Limits& limits() const { return limits_; }
    [[nodiscard]] double seconds() const;
    /// Throws Interrupted when a limit is reached, the search is cancelled, or nothing is left to find. Reads the
    /// clock; use a Pacer in a tight loop.
    void check();
    /// Makes check() throw once the best plan is proved optimal, or the level unsolvable. The course algorithms leave
    /// this off, so that their counts do not depend on when the clock was read.
    void stop_when_proved() { stop_when_proved_ = true; }
    /// Marks the search as one that discards nodes, so running out of time without a plan is "not found".
    void note_discards() { discards_ = true; }

    void count(std::uint64_t expanded, std::uint64_t generated, std::uint32_t depth = 0);
    void count_evaluations(const EvaluatorWork& work);
    /// How many more nodes may be expanded, going by the counts that have been handed in.
    [[nodiscard]] std::uint64_t budget_left() const;
    /// Ends the search, as it may expand no more.
    [[noreturn]] void spend_budget();
    /// Keeps the plan if it is the cheapest so far, and says whether it was. If it is cheaper than the proved bound
    /// too, every bound is withdrawn for good, and this throws FalseBound.
    bool offer(Plan plan, Cost cost);
    /// Records a proof that no plan costs less than this; infinite_cost proves that there is none.
    void prove_bound(Cost bound);

    void charge(std::size_t bytes);
    void refund(std::size_t bytes) noexcept { whole_->memory_ -= bytes; }
    [[nodiscard]] std::size_t memory_left() const;
    /// Whether a limit or a cancel has ended the search, so that whoever waits for it is in a hurry.
    [[nodiscard]] bool cut_short() const { return whole_->ending_ != Ending::finished; }

    // For the search and its watchers.

    [[nodiscard]] Cost best_cost() const { return best_cost_; }
    [[nodiscard]] Cost lower_bound() const;
    /// Whether the best plan is proved optimal, or the level unsolvable.
    [[nodiscard]] bool proved() const { return lower_bound_ >= best_cost_ && !bound_is_false_; }
    [[nodiscard]] std::optional<Plan> best_plan() const;
    [[nodiscard]] std::vector<Improvement> improvements() const;
    [[nodiscard]] Statistics statistics() const;
    /// What has been found so far.
    [[nodiscard]] Result result() const;

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] Status status() const;
    bool keep_if_cheapest(Plan plan, Cost cost);

    Monitor* const whole_ = this;
    const Limits limits_;
    const std::stop_token stop_;
    const Referee referee_;
    PlanListener listener_;

    std::atomic<Clock::time_point> began_ = Clock::now();
    std::atomic<double> final_seconds_ = -1;
    std::atomic<Ending> ending_ = Ending::finished;
    std::atomic<bool> stop_when_proved_ = false;
    std::atomic<bool> discards_ = false;
    std::atomic<bool> failed_ = false;
    std::atomic<bool> bound_is_false_ = false;
    std::atomic<std::uint16_t> trims_ = 0;

    std::atomic<std::uint64_t> expanded_ = 0;
    std::atomic<std::uint64_t> generated_ = 0;
    std::atomic<std::uint32_t> max_depth_ = 0;
    std::atomic<std::size_t> memory_ = 0;
    std::atomic<std::size_t> peak_memory_ = 0;
    std::atomic<Cost> best_cost_ = infinite_cost;
    std::atomic<Cost> lower_bound_ = 0;

    mutable std::mutex plan_mutex_;
    std::optional<Plan> plan_;
    std::vector<Improvement> improvements_;

    mutable std::mutex evaluator_mutex_;
    EvaluatorWork evaluator_;
};

/// Calls Monitor::check() about twice a millisecond from a loop of any speed. One for each thread.
class Pacer {
public:
    explicit Pacer(Monitor& monitor) : monitor_(&monitor) {}

    /// Returns true when it has just checked, which is a good time to publish counts.
    bool tick() {
        if (--countdown_ > 0) [[likely]] {
            return false;
        }
        check();
        return true;
    }

private:
    void check();

    Monitor* monitor_;
    int countdown_ = 1;
    int interval_ = 1;
    double last_check_ = 0;
};

/// One thread's counts, kept apart from the Monitor's for speed and handed over by publish() or on destruction.
class Tally {
public:
    explicit Tally(Monitor& monitor) : monitor_(&monitor) {}
    Tally(const Tally&) = delete;
    Tally& operator=(const Tally&) = delete;
    ~Tally() { publish(); }

    void publish() {
        monitor_->count(expanded, generated, max_depth);
        expanded = generated = 0;
    }

    std::uint64_t expanded = 0;
    std::uint64_t generated = 0;
    std::uint32_t max_depth = 0;

private:
    Monitor* monitor_;
};

}  // namespace puzzlescope::search
