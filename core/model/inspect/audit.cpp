#include "core/model/inspect/audit.h"

#include "core/model/inspect/judge.h"
#include "core/model/inspect/waste_meter.h"
#include "core/model/own/space.h"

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
    /// Positions that the start leads to and that lead to a goal, each one step from the next.
    using Route = std::function<std::vector<Position>()>;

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
                if (from == small_level && route) add_route(route());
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

    /// Runs a search with the heuristic, for as long as that is worth waiting for.
    void measure_waste(const Puzzle& puzzle, const SolveRequest& request, const std::stop_token& enough) {
        constexpr std::uint64_t turn = 200;
        constexpr std::uint64_t most_visits = 200'000;  // The shares have settled long before.
        if (is_broken_ || enough.stop_requested()) return;
        search::Settings settings = request.settings;
        if (settings.algorithm == search::Algorithm::automatic) settings.algorithm = search::Algorithm::astar;
        const Ending ending = audit_.ending;
        attempt([&] {
            const auto admissible = puzzle.search_space(
                *request.from, *request.metric, puzzle.kind().strongest_admissible(*request.metric).name, monitor_);
            WasteMeter meter(puzzle, graph_, *admissible);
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

    void add_route(const std::vector<Position>& route) {
        for (std::size_t i = 0; i < route.size(); ++i) graph_.intern(route[i], {.g = static_cast<Cost>(i)});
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

/// The positions of the best plan that the puzzle's own solver finds in a moment, as the request's metric has them.
std::vector<Position> solver_route(const PuzzlePtr& puzzle, const SolveRequest& request, search::Monitor& monitor,
                                   std::span<const std::stop_token, 2> stops) {
    constexpr double longest_wait = 1;
    constexpr double solving_share = 0.1;
    constexpr std::size_t longest_route = 5000;  // Only a board that is far too large to audit has a longer plan.
    SolveRequest quick;
    quick.limits = {std::min(longest_wait, request.limits.seconds * solving_share), monitor.memory_left(), 1};
    quick.metric = request.metric;
    quick.from = request.from;
    SolveJob job(puzzle, std::move(quick));
    const std::stop_callback first(stops[0], [&] { job.stop(); });
    const std::stop_callback second(stops[1], [&] { job.stop(); });
    const Plan plan = job.run().plan.value_or(Plan());

    std::vector<Position> route;
    Position position = *request.from;
    for (std::size_t step = 0; step < plan.size(); ++step) {
        puzzle->apply(position, plan[step]);
        if (step + longest_route < plan.size()) continue;
        monitor.check();
        const Position canonical = puzzle->search_space(position, *request.metric, "zero", monitor)->start();
        if (route.empty() || route.back() != canonical) route.push_back(canonical);
    }
    return route;
}

/// An audit is bounded by time and memory alone.
SolveRequest without_budget(SolveRequest request) {
    request.limits.max_expanded = search::no_budget;
    return request;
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
      request_(without_budget(complete(*puzzle_, std::move(request)))),
      monitor_(request_.limits, abandon_.get_token()) {}

Audit AuditJob::run() {
    const std::array stops{enough_.get_token(), abandon_.get_token()};
    double patience = stuck_share;
    const auto check_patience = [&] {
        if (enough_.stop_requested()) throw GaveUp{Ending::cancelled};
        if (monitor_.seconds() > request_.limits.seconds * patience) throw GaveUp{Ending::time};
    };
    return timed_audit(monitor_, [&](Audit& found) {
        const auto space = open_space(*puzzle_, request_, monitor_, Purpose::auditing, check_patience);
        Auditor auditor(*space, monitor_, found);
        auditor.enumerate(stops[0], [&] { return solver_route(puzzle_, request_, monitor_, stops); });
        auditor.conclude();
        patience = wasting_share;
        auditor.measure_waste(*puzzle_, request_, stops[0]);
    });
}

}  // namespace puzzlescope::model
