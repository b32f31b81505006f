#include "core/model/inspect/stepper.h"

#include "core/model/own/space.h"
#include "core/model/replay.h"

namespace puzzlescope::model {
namespace {

NodeView start_view(SearchSpace& space, const search::Settings& settings) {
    const Position start = space.start();
    const Cost h = space.estimate(start);
    NodeView view{0, start, 0, h, evaluation_of(settings)(0, h), 0};
    if (!space.has_real_values()) return view;
    view.real_h = space.real_estimate(start, {});
    if (const double weight = weights_of(settings).h; weight != 0) view.f = weight * *view.real_h;
    return view;
}

}  // namespace

/// One go at the search, from the start. Its parts are missing where a limit came before them.
struct Stepper::Run {
    Run(const search::Limits& limits, std::stop_token stop, search::Monitor::Referee referee)
        : monitor(limits, std::move(stop), std::move(referee)) {}

    /// Does some of the work. A limit, or a fault of the heuristic, ends the search.
    void attempt(const std::function<void()>& work) {
        monitor.run([&] {
            try {
                work();
            } catch (const EvaluatorError& error) {
                fault = error.fault();
                goes_on = false;
            }
        });
    }

    search::Monitor monitor;
    std::unique_ptr<SearchSpace> space;
    std::optional<Recorder> recorder;
    std::unique_ptr<Search> search;
    bool goes_on = false;
    std::optional<EvaluatorFault> fault;
};

Stepper::Stepper(PuzzlePtr puzzle, SolveRequest request, PieceCells piece_cells)
    : puzzle_(std::move(puzzle)),
      request_(complete(*puzzle_, std::move(request))),
      piece_cells_(std::move(piece_cells)) {
    request_.limits.seconds = std::numeric_limits<double>::infinity();
    aim_at_visit(0);
}

Stepper::~Stepper() = default;

void Stepper::aim_at_visit(std::uint64_t number) {
    wanted_visit_ = number;
    is_reached_ = [number](const Visit& visit) { return visit.number >= number; };
}

void Stepper::aim_at_next_layer() {
    if (!run_) restart();
    wanted_visit_.reset();
    const Visit& now = frame().visit;
    if (request_.settings.algorithm == search::Algorithm::idastar) {
        is_reached_ = [round = now.round](const Visit& visit) { return visit.round != round; };
    } else {
        is_reached_ = [f = now.node.f](const Visit& visit) { return visit.node.f != f; };
    }
}

void Stepper::aim_at_next_plan() {
    if (!run_) restart();
    wanted_visit_.reset();
    is_reached_ = [now = frame().visit.number](const Visit& visit) { return visit.is_goal && visit.number > now; };
}

bool Stepper::pursue(double seconds) {
    if (!run_ || (wanted_visit_ && *wanted_visit_ < history_.front().frame.visit.number)) restart();
    if (wanted_visit_) cursor_ = 0;
    while (cursor_ + 1 < history_.size() && !is_reached_(frame().visit)) ++cursor_;
    if (!frame().outcome && !is_reached_(frame().visit)) advance(seconds);
    return frame().outcome || is_reached_(frame().visit);
}

void Stepper::restart() {
    const Position& from = *request_.from;
    const Metric metric = *request_.metric;
    history_.clear();
    run_ = std::make_unique<Run>(request_.limits, stop_.get_token(), referee(*puzzle_, from, metric));
    Run& run = *run_;
    run.recorder.emplace(NodeView{.state = from}, nullptr);
    run.attempt([&] {
        run.space = open_space(*puzzle_, request_, run.monitor, Purpose::watching);
        run.recorder.emplace(start_view(*run.space, request_.settings), piece_cells_);
        if (puzzle_->is_impossible(from)) return run.monitor.prove_bound(infinite_cost);
        run.search = run.space->search(request_.settings, &*run.recorder);
        run.goes_on = run.search->advance(0);
    });
    capture();
}

void Stepper::advance(double seconds) {
    using Clock = std::chrono::steady_clock;
    const Clock::time_point began = Clock::now();
    Run& run = *run_;
    const Visit& visit = run.recorder->visit();
    run.attempt([&] {
        for (;;) {
            run.goes_on = false;  // And so it stays if the visit throws.
            run.goes_on = run.search->advance(1);
            const bool late = std::chrono::duration<double>(Clock::now() - began).count() >= seconds;
            if (!run.goes_on || late || is_reached_(visit)) return;
            if (wanted_visit_ && *wanted_visit_ - visit.number < frames_kept) capture();
        }
    });
    capture();
}

void Stepper::capture() {
    Run& run = *run_;
    Frame frame{.visit = run.recorder->visit(), .heat = run.recorder->heat(), .statistics = run.monitor.statistics()};
    for (Successor& successor : frame.visit.successors) successor.step_name = run.space->step_name(successor.step);
    if (run.search && !run.monitor.cut_short() && !run.fault) {
        run.attempt([&] { frame.frontier_head = run.search->frontier_head(head_size); });
        frame.frontier_size = run.search->frontier_size();
    }
    if (!run.goes_on) frame.outcome = run.monitor.result().status;
    frame.fault = run.fault;

    if (!history_.empty() && history_.back().frame.visit.number + 1 != frame.visit.number) history_.clear();
    if (history_.size() == frames_kept) history_.pop_front();
    history_.push_back({std::move(frame), run.recorder->tree()});
    cursor_ = history_.size() - 1;
}

SearchTree Stepper::tree() const {
    const std::uint64_t now = frame().visit.number;
    SearchTree tree;
    for (const TreeNode& node : *history_[cursor_].tree) {
        if (node.kept_at > now) break;
        tree.push_back(node);
        if (node.visited_at <= now) continue;
        tree.back().visited_at = 0;
        tree.back().is_goal = false;
    }
    return tree;
}

Explanation Stepper::explain(const Position& position) {
    Explanation terms;
    if (run_->space) run_->monitor.run([&] { terms = run_->space->explain(position); });
    return terms;
}

}  // namespace puzzlescope::model
