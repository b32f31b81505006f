#include "core/puzzles/sokoban/solver/solver.h"

#include "core/puzzles/sokoban/solver/finding/courier.h"
#include "core/puzzles/sokoban/solver/worker.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// On a smaller floor the searches soon find whatever the courier would, and by a shorter way.
constexpr std::size_t large_floor = 1000;

/// Where storage is spare or shared, the backward searches start from the solved layout that looks the cheapest.
void prepare_backward(Context& context, Meter& meter) {
    const Board& board = *context.board;
    const Problem& forward = context.forward;
    std::optional<Layout> solved;
    if (board.has_one_solved_layout()) {
        solved.emplace();
        for (const Group& group : board.groups())
            solved->insert(solved->end(), group.storage.begin(), group.storage.end());
    } else {
        PushBound bound(forward, Potential(forward, {}), meter);
        bound.set(board.start());
        solved = bound.destinations();
    }
    if (solved) context.backward.emplace(Problem::backward(board, std::move(*solved), meter));
}

bool is_plainly_lost(const Problem& problem) {
    for (std::size_t box = 0; box < problem.origin().size(); ++box) {
        if (problem.distance(box, problem.origin()[box]) == never) return true;
    }
    return problem.targets().size() < problem.origin().size();
}

void try_courier(const Board& board, model::Metric metric, search::Monitor& monitor) {
    Meter meter(monitor);
    const std::optional<Route> route = deliver_one_by_one(board, meter);
    if (route) offer(board, *route, metric, meter);
    monitor.check();
}

void solve_on(const Board& board, model::Metric metric, search::Monitor& monitor, const Techniques& techniques) {
    Meter meter(monitor);
    Context context{&board, metric, techniques, Problem::forward(board, meter)};
    if (is_plainly_lost(context.forward)) return monitor.prove_bound(infinite_cost);
    monitor.prove_bound(context.forward.distance(board.start()));
    monitor.stop_when_proved();

    const auto count = static_cast<std::size_t>(std::max(1, monitor.limits().threads));
    Worker first(context, 0, count, monitor);
    if (first.try_quick_proof()) return;
    prepare_backward(context, meter);
    std::vector<std::function<void()>> tasks{[&] { first.run(); }};
    for (std::size_t number = 1; number < count; ++number) {
        tasks.emplace_back([&, number] { Worker(context, number, count, monitor).run(); });
    }
    monitor.run_together(tasks);
}

}  // namespace

bool solve(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor,
           const Techniques& techniques) {
    if (rules.is_goal(from)) {
        monitor.offer({}, 0);
        return true;
    }
    const Board board(rules, from);
    if (board.is_lost()) {
        monitor.prove_bound(infinite_cost);
        return true;
    }
    if (board.floor().size() > large_floor && board.box_count() <= Board::most_boxes)
        try_courier(board, metric, monitor);
    const bool is_taken = board.fits_searches() && board.box_count() > 0;
    if (is_taken) solve_on(board, metric, monitor, techniques);
    return is_taken;
}

}  // namespace puzzlescope::sokoban::solver
