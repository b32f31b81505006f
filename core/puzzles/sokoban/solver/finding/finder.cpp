#include "core/puzzles/sokoban/solver/finding/finder.h"

#include "core/puzzles/sokoban/solver/finding/planner.h"

namespace puzzlescope::sokoban::solver {
namespace {

struct Strategy {
    Motion motion;
    std::optional<Supply> supply;  ///< For its packing plan, if it has one.
    double share;
};

/// Levels with a room of storage fall to the first two; small, dense ones to the backward searches.
const std::array<Strategy, 6> strategies{{
    {Motion::push, Supply::main_basin, double(5)},
    {Motion::push, Supply::each_start, double(3)},
    {Motion::pull, Supply::each_start, double(2)},
    {Motion::pull, std::nullopt, double(1)},
    {Motion::push, std::nullopt, double(1)},
    {Motion::pull, Supply::main_basin, double(1)},
}};

/// A strategy's attempts go through these in turn.
constexpr std::array<Ranking, 7> rankings{{
    {Ranking::Cells::by_links, Ranking::Ties::short_move},
    {Ranking::Cells::by_hotspots, Ranking::Ties::short_move},
    {Ranking::Cells::coarse, Ranking::Ties::far_from_targets},
    {Ranking::Cells::by_links, Ranking::Ties::near_targets},
    {Ranking::Cells::coarse, Ranking::Ties::short_move},
    {Ranking::Cells::by_links, Ranking::Ties::far_from_targets},
    {Ranking::Cells::by_hotspots, Ranking::Ties::near_targets},
}};

constexpr Work first_budget = 15'000'000;
constexpr double never_again = std::numeric_limits<double>::infinity();

}  // namespace

Finder::Finder(Toolkit& toolkit, std::size_t number)
    : toolkit_(&toolkit),
      meter_(&toolkit.meter()),
      number_(number),
      lanes_(strategies.size()),
      searches_(lanes_.size()) {
    const Context& context = toolkit.context();
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        const bool is_possible = context.backward && context.techniques.backward_search;
        if (strategies[lane].motion == Motion::pull && !is_possible) lanes_[lane].position = never_again;
        lanes_[lane].budget = first_budget * 1;
        lanes_[lane].attempts = number;
    }
}

std::optional<Route> Finder::run(Work turn) {
    const auto index = static_cast<std::size_t>(std::ranges::min_element(lanes_, {}, &Lane::position) - lanes_.begin());
    Lane& lane = lanes_[index];
    const Motion motion = strategies[index].motion;
    const Work before = meter_->spent();
    if (!searches_[index]) start(index);
    toolkit_->deadlocks(motion);
    const Work search_began = meter_->spent();
    std::optional<Route> route = searches_[index]->run(search_began + turn, searches_);
    toolkit_->credit(motion, meter_->spent() - search_began);
    lane.position += static_cast<double>(meter_->spent() - before) / strategies[index].share;
    lane.left -= std::min(lane.left, meter_->spent() - search_began);

    if (!route && searches_[index]->is_exhausted()) {
        if (motion == Motion::push || toolkit_->context().backward_is_exact)
            meter_->monitor().prove_bound(infinite_cost);
        if (motion == Motion::pull) lane.position = never_again;
        searches_[index].reset();
    } else if (route || lane.left == 0) {
        if (!route) lane.budget += lane.budget / 3;
        searches_[index].reset();
    }
    return route;
}

void Finder::retreat() {
    for (std::unique_ptr<FeatureSearch>& search : searches_) search.reset();
}

void Finder::start(std::size_t index) {
    const Context& context = toolkit_->context();
    const Strategy& strategy = strategies[index];
    Lane& lane = lanes_[index];
    const std::uint64_t seed = lane.attempts == 0 ? 0 : scramble(number_ << 32 | lane.attempts);
    const Ranking ranking = rankings[lane.attempts++ % rankings.size()];
    std::optional<PackingPlan> plan;
    if (strategy.supply && context.backward && context.techniques.packing_plan) {
        plan = plan_packing(toolkit_->deadlocks(reverse(strategy.motion)), *strategy.supply, seed, lane.budget / 4,
                            *meter_);
    }
    searches_[index] =
        std::make_unique<FeatureSearch>(toolkit_->deadlocks(strategy.motion), std::move(plan), ranking, seed, *meter_);
    lane.left = lane.budget;
}

}  // namespace puzzlescope::sokoban::solver
