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
    paths_ = paths;
    options_ = options;
    reports_.clear();
    for (const QString& path : paths) reports_.push_back({path.toStdString()});
    go_on();
}

bool CheckRun::was_stopped() const {
    return !is_running() && !std::ranges::all_of(reports_, &check::Report::is_finished);
}

void CheckRun::go_on() {
    QStringList paths;
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < reports_.size(); ++place) {
        if (reports_[place].is_finished) continue;
        paths << paths_[static_cast<qsizetype>(place)];
        places.push_back(place);
    }
    mailbox_ = std::make_shared<Mailbox>();
    const auto post = [mailbox = mailbox_, places](std::size_t file, const check::Report& so_far) {
        const std::lock_guard lock(mailbox->mutex);
        mailbox->reports.insert_or_assign(places[file], so_far);
    };
    const auto finish = [this] {
        collect();
        emit changed();
    };
    errand_.start([paths, options = options_,
                   post](const std::stop_token& stop) { return check_files(paths, options, stop, post); },
                  [finish](const std::vector<check::Report>& /*posted*/) { finish(); },
                  [finish](const QString& cause) {
                      report_failure(tr("The check failed."), cause);
                      finish();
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
