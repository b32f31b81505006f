// A search whose plans are kept. It runs on a worker, and is followed from the GUI thread by polling its monitor.
#pragma once

#include "ui/store/known_solutions.h"
#include "ui/store/plan_keeper.h"
#include "ui/store/search_rounds.h"
#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

/// It may be started again, cleared or destroyed at any time: what it has found is saved already.
class KeptSearch : public QObject {
    Q_OBJECT

public:
    explicit KeptSearch(const ProgressStore& store) : store_(store) {}

    /// For a plan that wins the game, after the request's `played` or else from the level's start. Drops the search
    /// under way, if there is one. The plans are saved as those of `level`, if the puzzle only stands in for that.
    void start(model::PuzzlePtr puzzle, model::SolveRequest request, const model::PuzzlePtr& level = nullptr);
    /// For a cheaper plan than the request's `known_plan`, both near that one and afresh.
    void shorten(model::PuzzlePtr puzzle, model::SolveRequest request);
    /// Whether the search ran out of time or of its budget, and might still do better.
    [[nodiscard]] bool can_keep_going() const { return can_keep_going_; }
    /// Searches for twice as long. It starts afresh, as its memory is gone, but with the best plan and the bound.
    void keep_going();
    /// The search ends soon, with its best plan.
    void stop() { errand_.stop(); }
    /// Forgets the search.
    void clear();

    [[nodiscard]] bool is_running() const { return errand_.busy(); }
    /// Of the search that is running, or was run last.
    [[nodiscard]] const model::SolveRequest& request() const { return request_; }
    /// As of the last improved(), and null before it.
    [[nodiscard]] const PlanPtr& best_plan() const { return best_plan_; }
    /// Whether it has found a plan by now, other than the one that it was given.
    [[nodiscard]] bool has_found_a_plan() const { return keeper_ && keeper_->has_kept_a_plan(); }

signals:
    void progressed(const puzzlescope::search::Statistics& statistics, puzzlescope::model::Metric metric);
    void improved();
    void finished(const puzzlescope::model::SolveResult& result);
    void failed(const QString& message);

private:
    void prepare(model::PuzzlePtr puzzle, model::SolveRequest request, const model::PuzzlePtr& level);
    void launch();
    void finish(const model::SolveResult& result);
    void poll();

    const ProgressStore& store_;
    model::PuzzlePtr puzzle_;
    model::SolveRequest request_;
    SearchRounds::Aim aim_ = SearchRounds::Aim::solve;
    std::optional<PlanKeeper> keeper_;

    std::shared_ptr<SearchRounds> rounds_;
    Errand errand_;
    /// More often than usual, as a first plan is to be seen at once.
    Poller poller_{[this] { return is_running(); }, [this] { poll(); }, std::chrono::milliseconds(60)};

    PlanPtr best_plan_;
    Cost best_cost_ = infinite_cost;
    Cost proved_bound_ = 0;
    bool can_keep_going_ = false;
};

}  // namespace puzzlescope::ui
