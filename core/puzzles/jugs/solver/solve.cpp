// The `auto` of water jugs: A* on a bound of its own, with a jug-by-jug method and a shortener beside it.
#include "core/puzzles/common/plain_domain.h"
#include "core/puzzles/common/plan_trace.h"
#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/jugs/solver/one_by_one.h"

namespace puzzlescope::jugs {
namespace {

using Domain = PlainDomain<Rules>;

/// An action changes at most two jugs, and leaves at least one of them empty or full. So it takes an action for every
/// two wrong jugs, and one for each that has to end part full.
struct WrongJugs {
    const Rules* rules;

    Cost operator()(const model::Position& position) const {
        if (rules->level().goal_in_any) return rules->is_goal(position) ? 0 : 1;
        Cost wrong = 0;
        Cost part_full = 0;
        for (std::size_t jug = 0; jug < position.size(); ++jug) {
            if (rules->level().goal[jug].value_or(position[jug]) == position[jug]) continue;
            ++wrong;
            part_full += rules->ends_part_full(jug) ? 1 : 0;
        }
        return std::max((wrong + 1) / 2, part_full);
    }
};

}  // namespace

void Puzzle::solve(const model::Position& from, model::Metric /*metric*/, search::Monitor& monitor) const {
    if (find_deadlock(from)) return monitor.prove_bound(infinite_cost);
    constexpr std::uint64_t turn = 256;
    const Domain domain(rules(), from);
    const auto make = [&]<class S>(std::type_identity<S>, auto guide) {
        return search::strategy<S>(std::cref(domain), guide, turn, std::ref(monitor));
    };
    search::run_portfolio(
        {.provers = {make(std::type_identity<search::Prover<Domain, WrongJugs>>(), WrongJugs{&rules()})},
         .finders = {search::strategy<OneByOne>(std::cref(rules()), std::cref(from), std::ref(monitor)),
                     make(std::type_identity<search::Shortener<Domain>>(), plan_trace(*this, from))}},
        monitor);
}

}  // namespace puzzlescope::jugs
