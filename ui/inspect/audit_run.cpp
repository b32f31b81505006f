#include "ui/inspect/audit_run.h"

#include "core/model/errors.h"
#include "core/own/conventions.h"
#include "ui/theme/words.h"

namespace puzzlescope::ui {

void AuditRun::start(model::CollectionPtr collection, std::vector<std::size_t> levels, model::SolveRequest request) {
    clear();
    collection_ = std::move(collection);
    request_ = std::move(request);
    levels_ = std::move(levels);
    next_ = 0;
    end_ = levels_.size();
    const std::size_t at_once = std::min(end_, static_cast<std::size_t>(request_.limits.threads));
    request_.limits.memory_bytes /= at_once;
    while (workers_.size() < at_once) employ(workers_.emplace_back());
}

void AuditRun::employ(Worker& worker) {
    worker.job.reset();
    if (next_ >= end_) return;
    const std::size_t index = levels_[next_++];
    const auto move_on = [this, &worker, index] {
        employ(worker);
        emit level_done(index);
    };
    const auto refuse = [this, index, move_on](const QString& cause) {
        refusals_[index] = cause;
        move_on();
    };
    const model::Level level = collection_->level(index);
    std::string refusal = level.fault.value_or(model::Remark()).text;
    try {
        if (level.puzzle) worker.job = std::make_shared<model::AuditJob>(level.puzzle, request_);
    } catch (const model::BadRequest& error) {
        refusal = error.what();
    }
    // A refusal goes round by the pool too, so that a long run of them does not hold up the window.
    if (!worker.job)
        return worker.errand.start([refusal](const std::stop_token&) { return qt(refusal); }, refuse, refuse);
    worker.errand.start(
        [job = worker.job](const std::stop_token& stop) {
            const std::stop_callback forward(stop, [&] { job->abandon(); });
            return job->run();
        },
        [this, index, level, move_on, metric = *worker.job->request().metric](model::Audit audit) {
            if (audit.fault && !audit.fault->position) end_ = next_;  // The file does not load, for any level.
            results_[index] = {index,  level.title,      level.puzzle,
                               metric, std::move(audit), own::terms_for(*level.puzzle, request_.own)};
            move_on();
        },
        [index, refuse](const QString& cause) {
            report_failure(tr("The audit of level %1 failed: %2").arg(index + 1), cause);
            refuse(cause);
        });
}

void AuditRun::stop() {
    end_ = next_;
    for (const Worker& worker : workers_) {
        if (worker.job) worker.job->stop();
    }
}

void AuditRun::clear() {
    workers_.clear();
    results_.clear();
    refusals_.clear();
}

bool AuditRun::is_running() const {
    return std::ranges::any_of(workers_, [](const Worker& worker) { return worker.errand.busy(); });
}

search::Statistics AuditRun::progress() const {
    for (const Worker& worker : workers_) {
        if (worker.job) return worker.job->monitor().statistics();
    }
    return {};
}

}  // namespace puzzlescope::ui
