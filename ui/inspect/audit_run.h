// The audits of one level or of a whole collection, on the worker pool.
#pragma once

#include <deque>
#include <map>

#include "core/model/inspect/audit_report.h"
#include "core/model/level.h"
#include "ui/workers/errand.h"

namespace puzzlescope::ui {

/// By each level's index in its collection.
using AuditResults = std::map<std::size_t, model::LevelAudit>;

class AuditRun final : public QObject {
    Q_OBJECT

public:
    /// As many levels run at once as the request has threads, and they share its memory. `levels` are their places in
    /// the collection, in the order in which they are to be audited.
    void start(model::CollectionPtr collection, std::vector<std::size_t> levels, model::SolveRequest request);
    /// What has been covered is still judged, and no further level is begun.
    void stop();
    /// Abandons the work, and forgets the results.
    void clear();

    [[nodiscard]] bool is_running() const;
    [[nodiscard]] const AuditResults& results() const { return results_; }
    /// Why a level has no audit, such as that it is broken or of another puzzle.
    [[nodiscard]] const std::map<std::size_t, QString>& refusals() const { return refusals_; }
    /// Of the first level that is under way.
    [[nodiscard]] search::Statistics progress() const;

signals:
    void level_done(std::size_t index);

private:
    struct Worker {
        Errand errand;
        std::shared_ptr<model::AuditJob> job;
    };

    void employ(Worker& worker);

    model::CollectionPtr collection_;
    model::SolveRequest request_;
    std::vector<std::size_t> levels_;
    // Places in that list.
    std::size_t next_ = 0;
    std::size_t end_ = 0;
    std::deque<Worker> workers_;
    AuditResults results_;
    std::map<std::size_t, QString> refusals_;
};

}  // namespace puzzlescope::ui
