// Snowman's `auto`: A* over pushes, with weighted searches and a shortener beside it on boards where that takes long.
#include "core/puzzles/snowman/heuristics/pattern_table.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/snowman/solver/builder.h"
#include "core/puzzles/snowman/solver/round_trips.h"
#include "core/search/strategies.h"

namespace puzzlescope::snowman {
namespace {

/// The greatest of the bounds that there are so far.
struct Bound {
    const RoundTrips* round_trips;
    const std::vector<PatternTable>* pairs;

    Cost operator()(const Layout& layout) const {
        Cost bound = (*round_trips)(layout);
        if (bound == infinite_cost) return bound;
        for (const PatternTable& pair : *pairs) bound = std::max(bound, pair(layout));
        return bound;
    }
};

using Prover = search::Prover<PushDomain, Bound>;
using Finder = search::FallingWeights<PushDomain, Bound>;
using Shortener = search::Shortener<PushDomain>;

Shortener::Trace push_trace(const Rules& rules, const model::Position& from) {
    return [&](const Plan& plan, const Shortener::Visitor& visit) {
        model::Position position = from;
        visit(layout_of(position));
        for (const Action action : plan) {
            if (rules.apply(position, action) == model::Effect::push) visit(layout_of(position));
        }
    };
}

}  // namespace

void Puzzle::solve(const model::Position& from, model::Metric /*metric*/, search::Monitor& monitor) const {
    constexpr std::size_t largest_table = 32 << 20;
    constexpr std::size_t entries_per_expansion = 16;  // What an expansion's time would build of all three tables.

    const PushDistance distance(rules());
    const RoundTrips round_trips(rules(), distance, monitor);
    std::vector<PatternTable> pairs;
    const Bound bound{&round_trips, &pairs};
    const PushDomain domain(rules(), from, distance);
    const std::uint64_t turn = 4 + 50'000 / rules().grid().size();  // An expansion may walk the whole board.
    const auto portfolio = [&] {
        return search::Portfolio{
            .provers = {search::strategy<Prover>(std::cref(domain), bound, turn, std::ref(monitor))},
            .finders = {search::strategy<Builder>(std::cref(domain), std::cref(distance), turn, std::ref(monitor)),
                        search::strategy<Finder>(std::cref(domain), bound, turn, std::ref(monitor)),
                        search::strategy<Shortener>(std::cref(domain), push_trace(rules(), from), turn,
                                                    std::ref(monitor))},
        };
    };

    // The tables wait until searching without them has taken a good part of the time that they will.
    const std::size_t entries = PatternTable::size_for(rules(), distance, ball_pairs.front());
    if (entries <= std::min(largest_table, monitor.memory_left() / 16)) {
        search::Portfolio trial = portfolio();
        trial.most_turns = 1 + entries / entries_per_expansion / 4 / turn;
        search::run_portfolio(std::move(trial), monitor);
        if (monitor.proved()) return;
        for (const Pattern pair : ball_pairs) pairs.emplace_back(rules(), distance, pair, monitor);
    }
    search::run_portfolio(portfolio(), monitor);
}

}  // namespace puzzlescope::snowman
