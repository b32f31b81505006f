#include "core/puzzles/sokoban/round_trip.h"

#include <algorithm>
#include <chrono>
#include <future>

#include "core/model/replay.h"
#include "core/model/solve.h"
#include "core/puzzles/common/walker.h"

namespace puzzlescope::sokoban {
namespace {

/// A first push. From there on it is an ordinary problem, so the best plan is the best over all openings.
struct Opening {
    Square stand = 0;
    Direction push = Direction::up;
    Cost cost = 0;   ///< With the walk to it.
    Cost bound = 0;  ///< Proved, for a whole plan that opens so.
};

/// Runs a job while keeping to the limits of a larger search.
model::SolveResult run_within(model::SolveJob& job, search::Monitor& whole) {
    std::future<model::SolveResult> result = std::async(std::launch::async, [&] { return job.run(); });
    try {
        while (result.wait_for(std::chrono::milliseconds(2)) != std::future_status::ready) whole.check();
    } catch (const search::Interrupted&) {
        job.stop();  // It may have a plan to hand in. The caller's next check() ends the search.
    }
    return result.get();
}

std::vector<Opening> openings_within(const Walker& walker, const Grid& grid, model::Metric metric) {
    std::vector<Opening> openings;
    for (const Square stand : walker.reached()) {
        for (const Direction push : directions) {
            const Square box = grid.next(stand, push);
            if (!walker.has_piece(box)) continue;
            if (const Square far = grid.next(box, push); !grid.is_floor(far) || walker.has_piece(far)) continue;
            const Cost cost = metric == model::Metric::moves ? walker.steps_to(stand) + 1 : 1;
            openings.push_back({stand, push, cost, cost});
        }
    }
    return openings;
}

/// What follows a plan's first push, if that push leads to `opened`, whichever way the plan walks there.
std::optional<Plan> rest_after_opening(const Puzzle& puzzle, model::Position position, const Plan& plan,
                                       const model::Position& opened) {
    for (auto action = plan.begin(); action != plan.end(); ++action) {
        if (puzzle.apply(position, *action) != model::Effect::push) continue;
        return position == opened ? std::optional(Plan(action + 1, plan.end())) : std::nullopt;
    }
    return std::nullopt;
}

struct RoundTrip {
    const Puzzle& puzzle;
    const model::Position& from;
    model::Metric metric;
    search::Monitor& monitor;

    /// One turn of the opening whose actions are `plan`.
    void follow(Opening& opening, Plan plan, double seconds) const {
        const model::Position opened = model::replay(puzzle, from, plan).end;
        model::SolveRequest request;
        request.metric = metric;
        request.from = opened;
        request.limits = monitor.limits();
        request.limits.seconds = seconds;
        // The best plan so far is shortened in the turn of its own opening.
        request.known_plan = rest_after_opening(puzzle, from, monitor.best_plan().value_or(Plan()), opened);

        const model::PuzzlePtr borrowed(model::PuzzlePtr(), &puzzle);
        model::SolveJob job(borrowed, std::move(request));
        const model::SolveResult result = run_within(job, monitor);
        monitor.count(result.statistics.expanded, result.statistics.generated);
        opening.bound = std::max(opening.bound, add_costs(opening.cost, result.statistics.lower_bound));
        if (!result.plan) return;
        plan.insert(plan.end(), result.plan->begin(), result.plan->end());
        monitor.offer(std::move(plan), opening.cost + result.statistics.best_cost);
    }
};

}  // namespace

/// The openings take turns, each for twice as long as in the round before, until all are proved no better than the
/// best plan.
void solve_round_trip(const Puzzle& puzzle, const model::Position& from, model::Metric metric,
                      search::Monitor& monitor) {
    constexpr double first_turn_seconds = 0.05;  // Enough to prove most openings dead.
    const RoundTrip trip{puzzle, from, metric, monitor};
    const auto is_beaten = [&](const Opening& opening) { return opening.bound >= monitor.best_cost(); };

    Walker walker(puzzle.rules().grid());
    walker.explore(player_of(from), boxes_of(from));
    std::vector<Opening> openings = openings_within(walker, puzzle.rules().grid(), metric);
    for (double seconds = first_turn_seconds; !openings.empty(); seconds *= 2) {
        monitor.prove_bound(std::ranges::min(openings, {}, &Opening::bound).bound);
        for (Opening& opening : openings) {
            monitor.check();
            if (is_beaten(opening)) continue;
            Plan plan;
            walker.append_walk(opening.stand, plan);
            plan.push_back(action_of(opening.push));
            trip.follow(opening, std::move(plan), seconds);
        }
        std::erase_if(openings, is_beaten);
    }
    monitor.prove_bound(monitor.best_cost());
}

}  // namespace puzzlescope::sokoban
