// A check of some files on a worker, with its reports as they grow.
#pragma once

#include "core/own/check/checker.h"
#include "ui/workers/errand.h"
#include "ui/workers/poller.h"

namespace puzzlescope::ui {

class CheckRun final : public QObject {
    Q_OBJECT

public:
    /// Ends the check before it, and forgets its reports.
    void start(const QStringList& paths, const check::Options& options);
    /// After a stop: checks the files that were not finished.
    void go_on();
    /// What has been found so far stays.
    void stop() { errand_.stop(); }
    void clear();

    [[nodiscard]] bool is_running() const { return errand_.busy(); }
    [[nodiscard]] bool was_stopped() const;
    /// One for each file. Those that are finished are ranked.
    [[nodiscard]] const std::vector<check::Report>& reports() const { return reports_; }

signals:
    void changed();

private:
    struct Mailbox;

    void collect();

    QStringList paths_;
    check::Options options_;
    std::shared_ptr<Mailbox> mailbox_;
    std::vector<check::Report> reports_;
    Errand errand_;
    Poller poller_{[this] { return is_running(); }, [this] { collect(); }};
};

}  // namespace puzzlescope::ui
