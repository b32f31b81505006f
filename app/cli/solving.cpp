#include "app/cli/solving.h"

#include "app/cli/animate.h"
#include "app/cli/console.h"
#include "app/cli/own_heuristics.h"
#include "app/cli/report.h"
#include "app/cli/search_options.h"
#include "app/cli/trace.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {

void Solving::declare(Options& options) {
    declare_request(options, request_);
    options.add("--trace", "1|2", "Print each expansion to standard error; 2 adds why successors are kept or pruned",
                [this](const std::string& text) { trace_ = whole_number(text, 1, 2); });
    options.add("--animate", "SECONDS", "Replay the plan in the terminal, showing each step for this long",
                [this](const std::string& text) { frame_seconds_ = non_negative_number(text); });
    options.flag("--json", "Print one JSON object for each level", json_);
}

model::Metric Solving::metric_for(const model::Puzzle& puzzle) const {
    return request_.metric.value_or(puzzle.default_metric());
}

void Solving::prepare() {
    request_.own = own_heuristic(request_.heuristic);
    if (info_of(request_.settings.algorithm).weighted) mention_fval_function(request_.heuristic);
}

Exit Solving::solve(const NumberedLevel& level, std::optional<Plan> known_plan) {
    try {
        return report(level, search(level, std::move(known_plan)));
    } catch (const search::FalseBound& fault) {
        // Only the proof is wrong. The plan has been replayed, and is printed before the fault is.
        report(level, {fault.result, metric_for(*level.puzzle)});
        throw;
    }
}

Exit Solving::report(const NumberedLevel& level, const model::SolveResult& result) {
    const Exit status = result.fault ? fail_level(level, *result.fault) : result.plan ? Exit::success : Exit::failure;
    ++tried_;
    solved_ += result.plan ? 1 : 0;
    optimal_ += result.optimal() ? 1 : 0;
    seconds_ += result.statistics.seconds;
    if (json_) {
        print_json(result_json(level, result));
    } else {
        print(result_text(level, result));
    }
    if (result.plan && frame_seconds_) animate(*level.puzzle, *result.plan, *frame_seconds_, json_ ? stderr : stdout);
    return status;
}

model::SolveResult Solving::search(const NumberedLevel& level, std::optional<Plan> known_plan) {
    if (request_.own) request_.own->check_level(*level.puzzle);
    model::SolveRequest request = request_;
    request.known_plan = std::move(known_plan);
    model::SolveJob job(level.puzzle, std::move(request));
    if (!watch_) watch_.emplace();
    if (trace_ == 0) return watch_->run(job, level.heading());
    tell(level.heading());
    Trace trace(job, trace_ == 2);
    return watch_->run(job, level.heading(), &trace);
}

void Solving::print_summary() const {
    if (json_ || tried_ < 2) return;
    print("Solved " + model::grouped(solved_) + " of " + model::grouped(tried_) + " levels, " +
          model::grouped(optimal_) + " proved optimal, in " + model::fixed(seconds_, 3) + " s");
}

}  // namespace puzzlescope::cli
