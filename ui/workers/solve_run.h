// One search on a worker, followed from the GUI thread by polling its monitor.
#pragma once

#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

class SolveRun : public QObject {
    Q_OBJECT

public:
    /// Drops the search under way, if there is one.
    void start(model::PuzzlePtr puzzle, model::SolveRequest request);
    /// The search ends soon, with its best plan.
    void stop() { errand_.stop(); }
    /// Forgets the search and all that it found.
    void clear();

    [[nodiscard]] bool is_running() const { return errand_.busy(); }
    /// Null until there is one.
    [[nodiscard]] const std::shared_ptr<const Plan>& best_plan() const { return best_plan_; }
    /// Brings that up to date without a signal, and says whether it has changed.
    bool catch_up();

signals:
    void progressed(const puzzlescope::search::Statistics& statistics, puzzlescope::model::Metric metric);
    void improved();
    void finished(const puzzlescope::model::SolveResult& result);
    void failed(const QString& message);

private:
    /// Null until it has been made.
    [[nodiscard]] const model::SolveJob* job() const;
    void poll();

    std::shared_future<std::shared_ptr<model::SolveJob>> job_;  ///< Made on the worker, as that replays a known plan.
    Errand errand_;
    /// More often than usual, as a first plan is to be seen at once.
    Poller poller_{[this] { return is_running(); }, [this] { poll(); }, std::chrono::milliseconds(60)};
    std::shared_ptr<const Plan> best_plan_;
    Cost best_cost_ = infinite_cost;
};

}  // namespace puzzlescope::ui
