// Rush Hour's `auto`: which strategies run on which board.
#include "core/puzzles/common/plan_trace.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/rushhour/solver/explorer.h"
#include "core/puzzles/rushhour/solver/refinement.h"
#include "core/puzzles/rushhour/solver/sweep.h"

namespace puzzlescope::rushhour {
namespace {

/// Such a board seldom has more than some thousands of positions.
bool is_cramped(const Rules& rules) {
    return !rules.level().wrap && rules.cell_count() <= 36;
}

class PlanShortener : public search::Shortener<Domain> {
public:
    PlanShortener(const Puzzle& puzzle, const model::Position& from, model::Metric metric, search::Monitor& monitor)
        : Shortener(Domain(puzzle.rules(), from, metric), plan_trace(puzzle, from), turn_for(puzzle.rules()), monitor) {
    }
};

}  // namespace

void Puzzle::solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const {
    if (is_goal(from)) {
        monitor.offer({}, 0);
        return;
    }
    const auto make = [&]<class S>(std::type_identity<S>, const auto& subject) {
        return search::strategy<S>(std::cref(subject), std::cref(from), metric, std::ref(monitor));
    };
    search::Portfolio portfolio{
        .provers = {make(std::type_identity<Refinement>(), rules())},
        .finders = {make(std::type_identity<Explorer>(), rules()), make(std::type_identity<PlanShortener>(), *this)},
    };
    if (SmallBoard::fits(rules())) {
        std::vector<search::Strategy>& provers = portfolio.provers;
        provers.insert(is_cramped(rules()) ? provers.begin() : provers.end(),
                       make(std::type_identity<Sweep>(), rules()));
    }
    search::run_portfolio(std::move(portfolio), monitor);
}

}  // namespace puzzlescope::rushhour
