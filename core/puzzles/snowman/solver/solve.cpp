// Snowman's `auto`: A* over pushes, with weighted searches and a shortener beside it on boards where that takes long.
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/snowman/solver/round_trips.h"
#include "core/search/strategies.h"

namespace puzzlescope::snowman {

void Puzzle::solve(const model::Position& from, model::Metric /*metric*/, search::Monitor& monitor) const {
    using Bound = std::reference_wrapper<const RoundTrips>;
    using Shortener = search::Shortener<PushDomain>;

    const PushDistance distance(rules());
    const RoundTrips bound(rules(), distance, monitor);
    const PushDomain domain(rules(), from, distance);
    const Shortener::Trace trace = [&](const Plan& plan, const Shortener::Visitor& visit) {
        model::Position position = from;
        visit(layout_of(position));
        for (const Action action : plan) {
            if (apply(position, action) == model::Effect::push) visit(layout_of(position));
        }
    };
    const std::uint64_t turn = 4 + 50'000 / rules().grid().size();  // An expansion may walk the whole board.
    const auto make = [&]<class S>(std::type_identity<S>, auto guide) {
        return search::strategy<S>(std::cref(domain), guide, turn, std::ref(monitor));
    };
    search::run_portfolio(
        {.provers = {make(std::type_identity<search::Prover<PushDomain, Bound>>(), Bound(bound))},
         .finders = {make(std::type_identity<search::FallingWeights<PushDomain, Bound>>(), Bound(bound)),
                     make(std::type_identity<Shortener>(), trace)},
         .head_start = 32},
        monitor);
}

}  // namespace puzzlescope::snowman
