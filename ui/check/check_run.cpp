#include "ui/check/check_run.h"

#include <map>
#include <mutex>

namespace puzzlescope::ui {

/// The latest report on each file that has changed since the window last looked.
struct CheckRun::Mailbox {
    std::mutex mutex;
    std::map<std::size_t, check::Report> reports;
};

void CheckRun::start(const QStringList& paths, const check::Options& options) {
    mailbox_ = std::make_shared<Mailbox>();
    reports_.clear();
    for (const QString& path : paths) reports_.push_back({path.toStdString()});
    const auto post = [mailbox = mailbox_](std::size_t file, const check::Report& so_far) {
        const std::lock_guard lock(mailbox->mutex);
        mailbox->reports.insert_or_assign(file, so_far);
    };
    errand_.start(
        [paths, options, post](const std::stop_token& stop) { return check_files(paths, options, stop, post); },
        [this](std::vector<check::Report> reports) {
            reports_ = std::move(reports);
            mailbox_.reset();
            emit changed();
        },
        [this](const QString& cause) {
            report_failure(tr("The check failed."), cause);
            emit changed();
        });
    poller_.start();
    emit changed();
}

void CheckRun::clear() {
    errand_.cancel();
    mailbox_.reset();
    reports_.clear();
    emit changed();
}

void CheckRun::collect() {
    if (!mailbox_) return;
    std::map<std::size_t, check::Report> news;
    {
        const std::lock_guard lock(mailbox_->mutex);
        news.swap(mailbox_->reports);
    }
    if (news.empty()) return;
    for (auto& [file, report] : news) reports_.at(file) = std::move(report);
    check::rank(reports_);
    emit changed();
}

}  // namespace puzzlescope::ui
