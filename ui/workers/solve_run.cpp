#include "ui/workers/solve_run.h"

#include <QScopeGuard>

namespace puzzlescope::ui {

void SolveRun::start(model::PuzzlePtr puzzle, model::SolveRequest request) {
    clear();
    const auto made = std::make_shared<std::promise<std::shared_ptr<model::SolveJob>>>();
    job_ = made->get_future();
    errand_.start(
        [made, puzzle = std::move(puzzle), request = std::move(request)](const std::stop_token& stop) {
            std::shared_ptr<model::SolveJob> job;
            {
                const auto hand_over = qScopeGuard([&] { made->set_value(job); });
                job = std::make_shared<model::SolveJob>(puzzle, request);
            }
            return run_until(*job, stop);
        },
        [this](const model::SolveResult& result) {
            poll();
            emit finished(result);
        },
        [this](const QString& message) {
            poll();
            emit failed(message);
        });
    poller_.start();
}

void SolveRun::clear() {
    errand_.cancel();
    job_ = {};
    best_plan_.reset();
    best_cost_ = infinite_cost;
}

const model::SolveJob* SolveRun::job() const {
    return job_.valid() && job_.wait_for(std::chrono::seconds(0)) == std::future_status::ready ? job_.get().get()
                                                                                               : nullptr;
}

bool SolveRun::catch_up() {
    if (job() == nullptr || job()->monitor().best_cost() >= best_cost_) return false;
    best_cost_ = job()->monitor().best_cost();
    best_plan_ = std::make_shared<Plan>(job()->monitor().best_plan().value_or(Plan()));
    return true;
}

void SolveRun::poll() {
    if (job() == nullptr) return;
    emit progressed(job()->monitor().statistics(), *job()->request().metric);
    if (catch_up()) emit improved();
}

}  // namespace puzzlescope::ui
