#include "core/model/inspect/audit.h"

#include "core/model/inspect/judge.h"
#include "core/model/inspect/plan_steps.h"
#include "core/model/inspect/waste_meter.h"
#include "core/model/own/space.h"
#include "core/model/replay.h"

namespace puzzlescope::model {
namespace {

using search::Ending;
using search::NodeId;

// The audit's time, as the shares by which each part must be over.
constexpr double enumerating_share = 0.5;  // Measuring and judging then take up to a third as long again.
constexpr double stuck_share = 0.6;        // A heuristic that has not answered by now is given up on.
constexpr double wasting_share = 0.9;      // Leaves time to name the pieces at fault.

/// Ends the wait for an own heuristic, so that what was found can still be judged.
struct GaveUp {
    Ending ending;
};

class Auditor {
public:
    /// Visits positions that the start leads to and that lead to a goal, each one step from the next.
    using Route = std::function<void(const StepVisitor&)>;

    Auditor(SearchSpace& space, search::Monitor& monitor, Audit& audit)
        : space_(space), monitor_(monitor), pacer_(monitor), graph_(space, monitor), audit_(audit) {}

    /// Breadth-first from the start, a large level never gets near a goal, and so no distance would be known. Once a
    /// level shows itself to be large, the search therefore spreads from a whole plan too.
    void enumerate(const std::stop_token& enough, const Route& route = {}) {
        constexpr NodeId small_level = 20'000;
        attempt([&] {
            graph_.intern(space_.start());
            while (!graph_.is_complete() && audit_.ending == Ending::finished) {
                const NodeId from = graph_.expanded();
                if (from == small_level && route) add_route(route);
                graph_.expand_next([&](Action step, NodeId to) { test_step(from, step, to); });
                if (!pacer_.tick()) continue;
                publish();
                if (monitor_.seconds() > monitor_.limits().seconds * enumerating_share) audit_.ending = Ending::time;
                if (enough.stop_requested()) audit_.ending = Ending::cancelled;
            }
        });
        publish();
    }

    void conclude() {
        graph_.measure();
        audit_ = judge(audit_, graph_, space_, monitor_);
        audit_.complete = graph_.is_complete();
        if (audit_.complete) audit_.ending = Ending::finished;
    }

    /// For a metric whose steps are actions. The graph may have let two robots change names during the step.
    void replay_inconsistent_step(const Puzzle& puzzle) {
        if (!audit_.inconsistency || !inconsistent_step_) return;
        audit_.inconsistency->successor = audit_.inconsistency->position;
        puzzle.apply(audit_.inconsistency->successor, *inconsistent_step_);
    }

    /// Runs a search with the heuristic, for as long as that is worth waiting for.
    void measure_waste(const Puzzle& puzzle, const SolveRequest& request, const std::stop_token& enough) {
        constexpr std::uint64_t turn = 200;
        constexpr std::uint64_t most_visits = 200'000;  // The shares have settled long before.
        if (is_broken_ || enough.stop_requested()) return;
        search::Settings settings = request.settings;
        if (settings.algorithm == search::Algorithm::automatic) settings.algorithm = audit_.conventions.marked_search;
        const Ending ending = audit_.ending;
        attempt([&] {
            const auto admissible = puzzle.search_space(
                *request.from, *request.metric, puzzle.kind().strongest_admissible(*request.metric).name, monitor_);
            WasteMeter meter(puzzle, *request.metric, graph_, *admissible);
            bool goes_on = true;
            attempt([&] {
                const std::unique_ptr<Search> search = space_.search(settings, &meter);
                for (std::uint64_t visits = 0; goes_on && visits < most_visits; visits += turn) {
                    goes_on = search->advance(turn);
                    if (monitor_.seconds() > monitor_.limits().seconds * wasting_share) break;
                    if (enough.stop_requested()) break;
                }
            });
            audit_.waste = meter.waste();
            audit_.waste->algorithm = settings.algorithm;
            audit_.waste->finished = !goes_on;
        });
        audit_.ending = ending;  // That is about how much of the space is covered.
    }

private:
    /// Work that may end early and still leave something to judge.
    void attempt(const std::function<void()>& work) {
        try {
            work();
        } catch (const std::bad_alloc&) {
            audit_.ending = Ending::memory;
        } catch (const GaveUp& reason) {
            audit_.ending = reason.ending;
            is_broken_ = true;
        } catch (const EvaluatorError& error) {
            audit_.fault = error.fault();
            audit_.ending = Ending::cancelled;
            is_broken_ = true;
        }
    }

    void add_route(const Route& route) {
        route([this](const Position& position, const Arrival& arrival) { graph_.intern(position, arrival); });
    }

    void publish() {
        monitor_.count(graph_.expanded() - audit_.expanded, graph_.size() - audit_.states);
        audit_.expanded = graph_.expanded();
        audit_.states = graph_.size();
    }

    void test_step(NodeId from, Action step, NodeId to) {
        if (!exceeds(graph_.real_h(from), graph_.real_h(to) + 1) || audit_.inconsistencies++ > 0) return;
        const Position before = graph_.position(from);
        const Position after = graph_.position(to);
        inconsistent_step_ = step;
        audit_.inconsistency = Inconsistency{before,
                                             space_.explain(before),
                                             graph_[from].h,
                                             space_.step_name(step),
                                             after,
                                             space_.explain(after),
                                             graph_[to].h,
                                             graph_.real_h(from),
                                             graph_.real_h(to)};
    }

    SearchSpace& space_;
    search::Monitor& monitor_;
    search::Pacer pacer_;
    StateGraph graph_;
    Audit& audit_;
    std::optional<Action> inconsistent_step_;
    bool is_broken_ = false;  ///< The heuristic can be asked no more.
};

/// Runs the work on the monitor's clock, and notes in the audit how that ended.
Audit timed_audit(search::Monitor& monitor, const std::function<void(Audit&)>& work) {
    Audit audit;
    const search::Result result = monitor.run([&] {
        try {
            work(audit);
        } catch (const GaveUp& reason) {
            audit.ending = reason.ending;
        } catch (const EvaluatorError& error) {
            audit.fault = error.fault();
            audit.ending = Ending::cancelled;
        }
    });
    if (result.ending != Ending::finished && !audit.complete) audit.ending = result.ending;
    audit.seconds = result.statistics.seconds;
    audit.evaluator = result.statistics.evaluator;
    return audit;
}

/// The best plan that the puzzle's solver finds in a moment. Empty if it finds none.
Plan quick_plan(const PuzzlePtr& puzzle, const SolveRequest& request, search::Monitor& monitor,
                std::span<const std::stop_token, 2> stops) {
    constexpr double longest_wait = 1;
    constexpr double solving_share = 0.1;
    SolveRequest quick;
    quick.limits = {std::min(longest_wait, request.limits.seconds * solving_share), monitor.memory_left(), 1};
    quick.metric = request.metric;
    quick.from = request.from;
    SolveJob job(puzzle, std::move(quick));
    const std::stop_callback first(stops[0], [&] { job.stop(); });
    const std::stop_callback second(stops[1], [&] { job.stop(); });
    return job.run().plan.value_or(Plan());
}

/// Of a very long plan, only the end. An own heuristic may work from its parent's value, so it cannot join a plan
/// halfway, and gets none of it.
void follow_route(const Puzzle& puzzle, const SolveRequest& request, SearchSpace& space, std::span<const Action> plan,
                  search::Monitor& monitor, const StepVisitor& visit) {
    constexpr std::size_t longest_route = 5000;  // Only a board that is far too large to audit has a longer plan.
    const std::size_t skipped = plan.size() - std::min(plan.size(), longest_route);
    if (skipped > 0 && request.own) return;
    Position from = replay(puzzle, *request.from, plan.first(skipped)).end;
    follow_plan(puzzle, *request.metric, space, std::move(from), plan.subspan(skipped), monitor, visit);
}

SolveRequest audit_request(const Puzzle& puzzle, SolveRequest request) {
    if (request.own) request.own->check_level(puzzle);
    request.limits.max_expanded = search::no_budget;  // An audit is bounded by time and memory alone.
    return complete(puzzle, std::move(request));
}

}  // namespace

Audit audit(const std::function<std::unique_ptr<SearchSpace>()>& make_space, search::Monitor& monitor,
            const std::stop_token& enough) {
    return timed_audit(monitor, [&](Audit& found) {
        const std::unique_ptr<SearchSpace> space = make_space();
        Auditor auditor(*space, monitor, found);
        auditor.enumerate(enough);
        auditor.conclude();
    });
}

AuditJob::AuditJob(PuzzlePtr puzzle, SolveRequest request)
    : puzzle_(std::move(puzzle)),
      request_(audit_request(*puzzle_, std::move(request))),
      monitor_(request_.limits, abandon_.get_token()) {}

Audit AuditJob::run() {
    const std::array stops{enough_.get_token(), abandon_.get_token()};
    double patience = stuck_share;
    const auto check_patience = [&] {
        if (enough_.stop_requested()) throw GaveUp{Ending::cancelled};
        if (monitor_.seconds() > request_.limits.seconds * patience) throw GaveUp{Ending::time};
    };
    return timed_audit(monitor_, [&](Audit& found) {
        if (request_.own) found.conventions = request_.own->conventions();
        const auto space = open_space(*puzzle_, request_, monitor_, Purpose::auditing, check_patience);
        const auto route = [&](const StepVisitor& visit) {
            follow_route(*puzzle_, request_, *space, quick_plan(puzzle_, request_, monitor_, stops), monitor_, visit);
        };
        Auditor auditor(*space, monitor_, found);
        auditor.enumerate(stops[0], route);
        if (request_.metric == Metric::moves) auditor.replay_inconsistent_step(*puzzle_);
        auditor.conclude();
        patience = wasting_share;
        auditor.measure_waste(*puzzle_, request_, stops[0]);
    });
}

}  // namespace puzzlescope::model
