#include "ui/compare/comparison_session.h"

namespace puzzlescope::ui {

void ComparisonSession::start(model::ComparisonRequest request) {
    clear();
    comparison_ = std::make_shared<model::Comparison>(std::move(request));
    while (std::ssize(workers_) < comparison_->workers()) workers_.emplace_back();
    running_ = true;
    hold(held_);
    emit progressed();
}

void ComparisonSession::clear() {
    if (comparison_) comparison_->stop();
    comparison_.reset();
    workers_.clear();
    running_ = false;
}

void ComparisonSession::hold(bool held) {
    held_ = held;
    if (!running_) return;
    poller_.start();
    for (Errand& worker : workers_) {
        if (held) {
            worker.stop();
        } else if (!worker.busy()) {
            employ(worker);
        }
    }
}

void ComparisonSession::employ(Errand& worker) {
    worker.start([comparison = comparison_](const std::stop_token& hold) { return comparison->work(hold); },
                 [this, &worker](bool ran_out) {
                     if (held_) return;
                     ran_out ? poll() : employ(worker);
                 },
                 [this](const QString& cause) {
                     report_failure(tr("The comparison failed: %1"), cause);
                     comparison_->stop();
                 });
}

void ComparisonSession::poll() {
    if (!running_) return;
    running_ = !comparison_->is_over();
    emit progressed();
    if (!running_) emit finished();
}

}  // namespace puzzlescope::ui
