#include "ui/solve/solve_run.h"

namespace puzzlescope::ui {

SolveRun::SolveRun() {
    constexpr int poll_milliseconds = 60;
    clock_.setInterval(poll_milliseconds);
    connect(&clock_, &QTimer::timeout, this, &SolveRun::poll);
}

void SolveRun::start(model::PuzzlePtr puzzle, model::SolveRequest request) {
    clear();
    job_ = std::make_shared<model::SolveJob>(std::move(puzzle), std::move(request));
    errand_.start([job = job_](const std::stop_token& stop) { return run_until(*job, stop); },
                  [this](const model::SolveResult& result) {
                      clock_.stop();
                      poll();
                      emit finished(result);
                  },
                  [this](const QString& message) {
                      clock_.stop();
                      emit failed(message);
                  });
    clock_.start();
}

void SolveRun::clear() {
    errand_.cancel();
    clock_.stop();
    job_.reset();
    best_plan_.reset();
    best_cost_ = infinite_cost;
}

void SolveRun::poll() {
    const search::Statistics statistics = job_->monitor().statistics();
    emit progressed(statistics, *job_->request().metric);
    if (statistics.best_cost >= best_cost_) return;
    best_cost_ = statistics.best_cost;
    best_plan_ = job_->monitor().best_plan();
    emit improved();
}

}  // namespace puzzlescope::ui
