#include "core/puzzles/sokoban/solver/solver.h"

#include "core/puzzles/sokoban/solver/worker.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// Where storage is spare or shared, the backward searches start from the solved layout that looks the cheapest.
void prepare_backward(Context& context, Meter& meter) {
    const Board& board = *context.board;
    const Problem& forward = context.forward.problem();
    const bool is_exact =
        std::ranges::all_of(board.groups(),
                            [](const Group& group) { return group.storage.size() == group.box_count; }) &&
        forward.targets().size() == board.box_count();
    std::optional<Layout> solved;
    if (is_exact) {
        solved.emplace();
        for (const Group& group : board.groups())
            solved->insert(solved->end(), group.storage.begin(), group.storage.end());
    } else {
        PushBound bound(forward, Potential(forward, {}), meter);
        bound.set(board.start());
        solved = bound.destinations();
    }
    if (!solved) return;
    context.backward.emplace(Problem::backward(board, std::move(*solved), meter));
    context.backward_is_exact = is_exact && board.finishes_anywhere();
}

bool is_plainly_lost(const Problem& problem) {
    for (std::size_t box = 0; box < problem.origin().size(); ++box) {
        if (problem.distance(box, problem.origin()[box]) == never) return true;
    }
    return problem.targets().size() < problem.origin().size();
}

void solve_on(const Board& board, model::Metric metric, search::Monitor& monitor, const Techniques& techniques) {
    Meter meter(monitor);
    Context context{&board, metric, techniques, SharedProblem(Problem::forward(board, meter))};
    if (is_plainly_lost(context.forward.problem())) return monitor.prove_bound(infinite_cost);
    monitor.prove_bound(context.forward.problem().distance(board.start()));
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
    const bool is_taken = board.fits_solver() && board.box_count() > 0;
    if (is_taken) solve_on(board, metric, monitor, techniques);
    return is_taken;
}

}  // namespace puzzlescope::sokoban::solver
