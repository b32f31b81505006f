#include "ui/batch/batch.h"

namespace puzzlescope::ui {

Batch::Batch(ProgressStore& store) : store_(store), search_(store) {
    connect(&search_, &KeptSearch::failed, this, &Batch::fail);
    connect(&search_, &KeptSearch::finished, this, [this](const model::SolveResult& result) {
        end_search();
        ++outcome_.done;
        outcome_.unsolvable += result.status == search::Status::unsolvable ? 1 : 0;
        go_on();
    });
}

Batch::Outcome Batch::outcome() const {
    Outcome now = outcome_;
    now.gained += search_.has_found_a_plan() ? 1 : 0;
    return now;
}

void Batch::start(Request request) {
    stop();
    request_ = std::move(request);
    outcome_ = {};
    go_on();
}

void Batch::stop() {
    end_search();
    choosing_.cancel();
    emit changed();
}

void Batch::fail(const QString& message) {
    stop();
    emit trouble(tr("The work on %1 stopped at level %2. %3")
                     .arg(request_.entry.title())
                     .arg(request_.levels.first + outcome_.done + 1)
                     .arg(message));
}

Batch::Task Batch::choose(const Request& request, std::size_t nth, const Archive& archive,
                          const std::stop_token& stop) {
    for (; nth < request.levels.size && !stop.stop_requested(); ++nth) {
        const model::Level level = request.entry.collection->level(request.levels.first + nth);
        if (!level.puzzle) continue;
        const bool takes_metric = request.metric && level.puzzle->kind().metrics.contains(*request.metric);
        const model::Metric metric = takes_metric ? *request.metric : level.puzzle->default_metric();
        const auto progress =
            std::make_shared<formats::Progress>(archive.peek(*level.puzzle, formats::content_key(level.puzzle)));
        const KnownSolutions in_file = solutions_in_file(level);
        if (request.job == Job::solve) {
            const bool is_solved =
                !in_file.empty() || Record::of(*level.puzzle, *progress).standing != Record::Standing::unsolved;
            if (!is_solved) return {nth, level.puzzle, metric};
        } else if (const KnownSolutions known = ranked_solutions(progress, in_file, metric); !known.empty()) {
            return {nth, level.puzzle, metric, known.front().plan};
        }
    }
    return {nth};
}

void Batch::go_on() {
    choosing_.start([request = request_, nth = outcome_.done, archive = store_.archive()](
                        const std::stop_token& stop) { return choose(request, nth, *archive, stop); },
                    [this](const Task& task) { launch(task); }, [this](const QString& message) { fail(message); });
    emit changed();
}

void Batch::launch(const Task& task) {
    outcome_.done = task.nth;
    if (task.puzzle) {
        ++outcome_.tried;
        model::SolveRequest request{.limits = request_.limits, .metric = task.metric};
        if (task.known) {
            request.known_plan = *task.known;
            search_.shorten(task.puzzle, std::move(request));
        } else {
            search_.start(task.puzzle, std::move(request));
        }
    }
    emit changed();
}

void Batch::end_search() {
    outcome_ = outcome();
    search_.clear();
}

}  // namespace puzzlescope::ui
