// One search on a worker, followed from the GUI thread by polling its monitor.
#pragma once

#include <QTimer>

#include "ui/solve/workers.h"

namespace puzzlescope::ui {

class SolveRun : public QObject {
    Q_OBJECT

public:
    SolveRun();

    /// Drops the search under way, if there is one.
    void start(model::PuzzlePtr puzzle, model::SolveRequest request);
    /// The search ends soon, with its best plan.
    void stop() { errand_.stop(); }
    /// Forgets the search and all that it found.
    void clear();

    [[nodiscard]] bool is_running() const { return errand_.busy(); }
    [[nodiscard]] const std::optional<Plan>& best_plan() const { return best_plan_; }

signals:
    void progressed(const puzzlescope::search::Statistics& statistics, puzzlescope::model::Metric metric);
    void improved();
    void finished(const puzzlescope::model::SolveResult& result);
    void failed(const QString& message);

private:
    void poll();

    std::shared_ptr<model::SolveJob> job_;
    Errand errand_;
    QTimer clock_;
    std::optional<Plan> best_plan_;
    Cost best_cost_ = infinite_cost;
};

}  // namespace puzzlescope::ui
