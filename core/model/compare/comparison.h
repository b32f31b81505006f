// Running several contenders over some levels, fairly: a core and an equal share of the memory for each.
#pragma once

#include <deque>

#include "core/model/compare/standings.h"
#include "core/model/level.h"

namespace puzzlescope::model {

struct ComparisonRequest {
    CollectionPtr collection{};
    std::size_t first_level = 0;
    std::size_t level_count = 1;
    std::vector<Contender> contenders{};
    std::optional<Metric> metric{};  ///< By default, each level's.
    /// The time is for each trial. The memory is for all together, and `threads` is how many may run at once.
    search::Limits limits{.seconds = 10};
    search::PlanListener on_plan{};  ///< For the plans of every trial, so several threads may call it at once.
    /// The levels' places in the collection, in the order in which they are to be tried: `level_count` of them, in
    /// place of those from `first_level` on. Or none.
    std::vector<std::size_t> order{};

    /// A row's place in the collection.
    [[nodiscard]] std::size_t level_at(std::size_t row) const { return order.empty() ? first_level + row : order[row]; }
};

/// Trials start in order, level by level, each on one thread and with a clock of its own. Safe to share between
/// threads.
class Comparison {
public:
    explicit Comparison(ComparisonRequest request);

    [[nodiscard]] const ComparisonRequest& request() const { return request_; }
    /// How many trials run at once: never more than there are cores.
    [[nodiscard]] int workers() const { return workers_; }

    /// Runs trials until none is left to start, and returns true. Call it from workers() threads. Once `hold` is
    /// stopped it finishes its trial and returns false, leaving the rest for a later call.
    bool work(const std::stop_token& hold = {});
    /// Does all the work, on the calling thread and others of its own.
    void run();

    /// Ends the running trials, which keep their best plans, and starts no further level.
    void stop();
    void stop_contender(std::size_t contender);

    /// With live counts. Rows are counted from the request's first level.
    [[nodiscard]] LevelTrials row(std::size_t row) const;
    /// Of the levels on which every trial is over. Once the comparison is over, those are its first rows.
    [[nodiscard]] Standings standings() const;
    [[nodiscard]] std::size_t trials_over() const;
    [[nodiscard]] bool is_over() const;

private:
    struct Slot {
        std::size_t row = 0;
        std::size_t contender = 0;
        PuzzlePtr puzzle{};
        std::stop_source stop{};
        std::shared_ptr<const SolveJob> job{};  ///< Once its clock has started.
    };

    // These three are called with the mutex held.
    void open_row();
    bool take_next(Slot& slot);
    void settle(std::size_t row, std::size_t contender, Trial trial);

    Trial attempt(Slot& slot);
    [[nodiscard]] SolveRequest request_for(const Slot& slot) const;

    const ComparisonRequest request_;
    const int workers_;

    mutable std::mutex mutex_;
    std::deque<LevelTrials> rows_;  ///< Those opened so far.
    PuzzlePtr last_puzzle_;
    std::vector<Slot*> running_;
    std::vector<bool> stopped_;
    std::size_t rows_wanted_;
    Standings standings_;
    std::size_t trials_over_ = 0;
};

}  // namespace puzzlescope::model
