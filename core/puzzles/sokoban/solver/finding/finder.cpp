#include "core/puzzles/sokoban/solver/finding/finder.h"

#include "core/puzzles/sokoban/solver/finding/planner.h"

namespace puzzlescope::sokoban::solver {
namespace {

using Order = FeatureSearch::Order;
using Ties = FeatureSearch::Ties;

struct Strategy {
    Motion motion;
    std::optional<Supply> supply;  ///< For its packing plan, if it has one.
    Order order;
    Ties ties;
    double share;
};

constexpr std::array<Strategy, 4> strategies{{
    {Motion::push, Supply::main_basin, Order::packing_first, Ties::short_move, 3},
    {Motion::push, Supply::each_start, Order::packing_first, Ties::short_move, 3},
    {Motion::pull, std::nullopt, Order::packing_first, Ties::short_move, 1},
    {Motion::push, std::nullopt, Order::packing_first, Ties::short_move, 1},
}};

constexpr Work first_budget = 20'000'000;
constexpr double never_again = std::numeric_limits<double>::infinity();

}  // namespace

Finder::Finder(Toolkit& toolkit, std::size_t number)
    : toolkit_(&toolkit),
      meter_(&toolkit.meter()),
      number_(number),
      lanes_(strategies.size()),
      searches_(lanes_.size()) {
    const Workshop& workshop = toolkit.workshop();
    for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
        const bool is_possible = workshop.backward && workshop.techniques.backward_search;
        if (strategies[lane].motion == Motion::pull && !is_possible) lanes_[lane].position = never_again;
        lanes_[lane].budget = first_budget;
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
        if (motion == Motion::push || toolkit_->workshop().backward_is_exact)
            meter_->monitor().prove_bound(infinite_cost);
        if (motion == Motion::pull) lane.position = never_again;
        searches_[index].reset();
    } else if (route || lane.left == 0) {
        if (!route) lane.budget += lane.budget / 2;
        searches_[index].reset();
    }
    return route;
}

void Finder::retreat() {
    for (std::unique_ptr<FeatureSearch>& search : searches_) search.reset();
}

void Finder::start(std::size_t index) {
    const Workshop& workshop = toolkit_->workshop();
    const Strategy& strategy = strategies[index];
    Lane& lane = lanes_[index];
    const std::uint64_t seed = number_ << 32 | lane.attempts++;
    std::optional<PackingPlan> plan;
    if (strategy.supply && workshop.backward && workshop.techniques.packing_plan) {
        plan = plan_packing(toolkit_->deadlocks(reverse(strategy.motion)), *strategy.supply, seed, lane.budget / 4,
                            *meter_);
    }
    const FeatureSearch::Style style{strategy.order, strategy.ties, workshop.techniques.advisors, seed};
    searches_[index] =
        std::make_unique<FeatureSearch>(toolkit_->deadlocks(strategy.motion), std::move(plan), style, *meter_);
    lane.left = lane.budget;
}

}  // namespace puzzlescope::sokoban::solver
