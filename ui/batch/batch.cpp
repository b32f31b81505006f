#include "ui/batch/batch.h"

namespace puzzlescope::ui {

Batch::Batch(ProgressStore& store) : store_(store) {
    connect(&run_, &SolveRun::improved, this, &Batch::keep_best_plan);
    connect(&run_, &SolveRun::failed, this, &Batch::fail);
    connect(&run_, &SolveRun::finished, this, [this](const model::SolveResult& result) {
        ++outcome_.done;
        outcome_.unsolvable += result.status == search::Status::unsolvable ? 1 : 0;
        go_on();
    });
}

Batch::~Batch() {
    if (run_.catch_up()) keep_best_plan();
}

void Batch::start(Request request) {
    stop();
    request_ = std::move(request);
    outcome_ = {};
    go_on();
}

void Batch::stop() {
    if (run_.catch_up()) keep_best_plan();
    run_.clear();
    choosing_.cancel();
    emit changed();
}

void Batch::fail(const QString& message) {
    stop();
    emit trouble(tr("%1 stopped at level %2. %3")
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
                    [this](Task task) { launch(std::move(task)); }, [this](const QString& message) { fail(message); });
    emit changed();
}

void Batch::launch(Task task) {
    run_.clear();
    task_ = std::move(task);
    outcome_.done = task_.nth;
    if (model::PuzzlePtr puzzle = task_.puzzle) {
        ++outcome_.tried;
        task_.mark = new_search_mark();
        model::SolveRequest request{.limits = request_.limits, .metric = task_.metric};
        if (task_.known) request.known_plan = *task_.known;
        request.played = Plan();
        run_.start(std::move(puzzle), std::move(request));
    }
    emit changed();
}

void Batch::keep_best_plan() {
    if (task_.known && *task_.known == *run_.best_plan()) return;
    if (!std::exchange(task_.has_gained, true)) ++outcome_.gained;
    store_.save(task_.puzzle, {.solution = formats::SavedSolution{
                                   .plan = *run_.best_plan(), .assisted = true, .search = task_.mark}});
}

}  // namespace puzzlescope::ui
