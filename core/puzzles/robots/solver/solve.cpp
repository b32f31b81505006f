// The robots' `auto`: searches push by push for short plans and a bound, and step by step for what those miss.
#include "core/puzzles/common/plan_trace.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/robots/solver/scout.h"
#include "core/puzzles/sokoban/solver/solver.h"
#include "core/search/strategies.h"

namespace puzzlescope::robots {
namespace {

using Shortener = search::Shortener<Domain>;

Shortener::Trace canonical_trace(const Puzzle& puzzle, const Domain& domain, const model::Position& from) {
    return [&domain, trace = plan_trace(puzzle, from)](const Plan& plan, const Shortener::Visitor& visit) {
        trace(plan, [&](model::Position state) {
            domain.make_canonical(state);
            visit(state);
        });
    };
}

}  // namespace

void Puzzle::solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const {
    // Sokoban's solver reasons about where the one player can get to, so it is only for a level with one robot.
    if (rules().robot_count() == 1 && sokoban::solver::solve(rules().warehouse(), from, metric, monitor)) return;
    if (!sokoban::Matching::is_quick(rules().warehouse())) {
        return search_space(from, metric, "manhattan", monitor)
            ->run({.algorithm = search::Algorithm::anytime_wastar, .admissible = true});
    }

    const sokoban::Matching matching(rules().warehouse(), metric, monitor);
    const Bound bound(rules(), matching, Bound::Parts::pushes_and_walk, monitor);
    const Bound pushes(rules(), matching, Bound::Parts::pushes, monitor);
    const Domain steps(rules(), from);
    const PushDomain relaxed(rules(), from, bound, PushDomain::Reach::relaxed);
    const PushDomain practical(rules(), from, pushes, PushDomain::Reach::practical);

    // A turn is a fraction of a millisecond. An expansion by pushes walks the board once for each robot.
    const std::uint64_t step_turn = 1 + 1000 / from.size();
    const std::uint64_t push_turn = 1 + 8000 / (rules().grid().size() * rules().robot_count());
    using search::strategy;
    using std::cref;
    const std::reference_wrapper watcher(monitor);
    search::Portfolio portfolio{
        .provers = {strategy<search::Prover<Domain, Bound>>(cref(steps), cref(bound), step_turn, watcher)},
        .finders = {strategy<Scout>(cref(rules()), cref(practical), cref(pushes), 4 * push_turn, watcher),
                    strategy<PushBeam>(cref(practical), cref(pushes), 4 * push_turn, watcher),
                    strategy<search::FallingWeights<Domain, Bound>>(cref(steps), cref(bound), step_turn, watcher),
                    strategy<Shortener>(cref(steps), canonical_trace(*this, steps, from), step_turn, watcher)}};
    // With more boxes no proof is in reach, and a turn that tries every push of each would hold up the first plan.
    constexpr std::size_t most_boxes_to_prove = 12;
    if (rules().warehouse().box_count() <= most_boxes_to_prove) {
        // It proves open levels about three times as fast as the search by steps, so it has most of that thread.
        portfolio.provers.push_back(strategy<PushProver>(cref(relaxed), cref(bound), 24 * push_turn, watcher));
    }
    search::run_portfolio(std::move(portfolio), monitor);
}

}  // namespace puzzlescope::robots
