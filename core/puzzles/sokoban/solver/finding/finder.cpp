#include "core/puzzles/sokoban/solver/finding/finder.h"

#include "core/puzzles/sokoban/solver/finding/planner.h"

namespace puzzlescope::sokoban::solver {
namespace {

struct Strategy {
    Motion motion;
    double share;
    std::optional<Supply> supply{};  ///< For its packing plan, if it has one.
    bool is_greedy = false;
};

/// Levels with a room of storage fall to the first two; small, dense ones to the backward searches.
constexpr std::array<Strategy, 8> strategies{{
    {Motion::push, 5, Supply::main_basin},
    {Motion::push, 3, Supply::each_start},
    {Motion::pull, 2, Supply::each_start},
    {Motion::pull, 1},
    {Motion::push, 1},
    {Motion::pull, 1, Supply::main_basin},
    {.motion = Motion::push, .share = 2, .is_greedy = true},
    {.motion = Motion::pull, .share = 2, .is_greedy = true},
}};

/// A strategy's attempts go through these in turn, each strategy starting at another.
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
    const Techniques& techniques = toolkit.context().techniques;
    const bool can_pull = toolkit.context().backward && techniques.backward_search;
    for (std::size_t index = 0; index < lanes_.size(); ++index) {
        const Strategy& strategy = strategies[index];
        const bool is_wanted = strategy.is_greedy ? techniques.greedy_search && number == 0 : techniques.feature_search;
        if (!is_wanted || (strategy.motion == Motion::pull && !can_pull)) close(index);
        lanes_[index].budget = first_budget;
        lanes_[index].attempts = number;
    }
}

std::optional<Route> Finder::run(Work turn) {
    if (is_finished()) return std::nullopt;
    const auto index = static_cast<std::size_t>(std::ranges::min_element(lanes_, {}, &Lane::position) - lanes_.begin());
    const Strategy& strategy = strategies[index];
    toolkit_->credit(strategy.motion, turn / 3);  // The tables save these searches less than they save a proof.
    toolkit_->deadlocks(strategy.motion);
    const Work before = meter_->spent();
    std::optional<Route> route = strategy.is_greedy ? run_greedy(index, turn) : run_feature_search(index, turn);
    lanes_[index].position += static_cast<double>(meter_->spent() - before) / strategy.share;
    return route;
}

bool Finder::is_finished() const {
    return std::ranges::all_of(lanes_, [](const Lane& lane) { return lane.position == never_again; });
}

void Finder::retreat() {
    for (std::size_t index = 0; index < lanes_.size(); ++index) {
        searches_[index].reset();
        if (lanes_[index].greedy) close(index);
    }
}

std::optional<Route> Finder::run_greedy(std::size_t index, Work turn) {
    if (meter_->monitor().best_cost() < infinite_cost) {
        close(index);
        return std::nullopt;
    }
    std::unique_ptr<GreedySearch>& search = lanes_[index].greedy;
    if (!search) search = std::make_unique<GreedySearch>(toolkit_->deadlocks(strategies[index].motion), *meter_);
    std::optional<Route> route = search->run(meter_->spent() + turn);
    if (search->is_exhausted()) note_exhausted(index);
    return route;
}

std::optional<Route> Finder::run_feature_search(std::size_t index, Work turn) {
    if (!searches_[index]) start_feature_search(index);
    Lane& lane = lanes_[index];
    const Work before = meter_->spent();
    std::optional<Route> route = searches_[index]->run(before + turn, searches_);
    lane.left -= std::min(lane.left, meter_->spent() - before);
    if (route) {
        searches_[index].reset();
    } else if (searches_[index]->is_exhausted()) {
        note_exhausted(index);
    } else if (lane.left == 0) {
        searches_[index].reset();
        lane.budget += lane.budget / 3;
    }
    return route;
}

void Finder::note_exhausted(std::size_t index) {
    const bool is_proof = strategies[index].motion == Motion::push || toolkit_->context().backward_is_exact;
    if (is_proof) meter_->monitor().prove_bound(infinite_cost);
    close(index);
}

void Finder::close(std::size_t index) {
    lanes_[index].position = never_again;
    lanes_[index].greedy.reset();
    searches_[index].reset();
}

void Finder::start_feature_search(std::size_t index) {
    const Context& context = toolkit_->context();
    const Strategy& strategy = strategies[index];
    Lane& lane = lanes_[index];
    const std::uint64_t seed = lane.attempts == 0 ? 0 : scramble(number_ << 32 | lane.attempts);
    const Ranking ranking = rankings[(index + lane.attempts++) % rankings.size()];
    std::optional<PackingPlan> plan;
    if (strategy.supply && context.backward && context.techniques.packing_plan) {
        plan =
            plan_packing(toolkit_->deadlocks(reverse(strategy.motion)), *strategy.supply, seed, lane.budget, *meter_);
    }
    searches_[index] =
        std::make_unique<FeatureSearch>(toolkit_->deadlocks(strategy.motion), std::move(plan), ranking, seed, *meter_);
    lane.left = lane.budget;
}

}  // namespace puzzlescope::sokoban::solver
