#include "core/puzzles/sokoban/solver/finding/finder.h"

#include "core/puzzles/sokoban/solver/finding/feature_search.h"
#include "core/puzzles/sokoban/solver/finding/greedy_search.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// A feature-space lane's attempts go through these in turn, each lane starting at another.
constexpr std::array<Ranking, 7> rankings{{
    {Ranking::Cells::by_links, Ranking::Ties::short_move},
    {Ranking::Cells::by_hotspots, Ranking::Ties::short_move},
    {Ranking::Cells::coarse, Ranking::Ties::far_from_targets},
    {Ranking::Cells::by_links, Ranking::Ties::near_targets},
    {Ranking::Cells::coarse, Ranking::Ties::short_move},
    {Ranking::Cells::by_links, Ranking::Ties::far_from_targets},
    {Ranking::Cells::by_hotspots, Ranking::Ties::near_targets},
}};
constexpr auto first_feature_lane =
    static_cast<std::size_t>(std::ranges::find(lanes, Method::features, &Lane::method) - lanes.begin());

/// Novelty all but overrules the distance here, so the search spreads over everything that it can reach. A lost
/// position soon shows nothing new and is put off, so it pays to look less hard for them than the rally does.
constexpr Style wide_style{.per_corral = 1,
                           .per_box_off_aim = 0,
                           .per_stray = 0,
                           .for_idle_move = 0,
                           .for_new_pair = 10,
                           .for_nothing_new = 110,
                           .peers = Peers::same_counts,
                           .corral_states = 3,
                           .positions_per_hard_look = 512};

}  // namespace

Finder::Finder(Toolkit& toolkit, std::size_t number, std::size_t count)
    : toolkit_(&toolkit),
      meter_(&toolkit.meter()),
      number_(number),
      can_aim_(toolkit.context().backward && AimedSearch::can_run_on(toolkit.deadlocks(Motion::push))),
      has_teams_(count > 1 && is_wanted(lanes.front())),
      rally_(toolkit.context()) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        Runner& runner = runners_[lane];
        runner.is_open = is_wanted(lanes[lane]);
        runner.budget = lanes[lane].first_budget;
        if (lanes[lane].method == Method::rally && phase() == Phase::crowded) runner.budget *= 2;
        // Attempt 0 makes the choices that are best on the whole, and only one finder should make them.
        runner.attempts = number;
        if (has_teams_) runner.attempts = is_on_team(lanes[lane], Phase::usual) ? number / 2 : number + 1;
    }
}

bool Finder::is_wanted(const Lane& lane) const {
    const Context& context = toolkit_->context();
    if (lane.motion == Motion::pull && !(context.backward && context.techniques.backward_search)) return false;
    switch (lane.method) {
        case Method::rally: return context.techniques.rally && can_aim_;
        // Greedy search has no choices to make, so one finder is enough for it.
        case Method::wide: return context.techniques.wide_search && (can_aim_ || number_ == 0);
        case Method::features: return context.techniques.feature_search;
    }
    return false;
}

Phase Finder::phase() const {
    if (meter_->monitor().best_cost() < infinite_cost) return Phase::with_plan;
    if (!can_aim_) return Phase::usual;
    if (toolkit_->context().board->box_count() > most_boxes_uncrowded) return Phase::crowded;
    if (meter_->spent() <= work_before_stalled) return Phase::usual;
    return toolkit_->context().forward.layout_bits() > most_bits_to_meet ? Phase::crowded : Phase::stalled;
}

bool Finder::is_on_team(const Lane& lane, Phase phase) const {
    return !has_teams_ || phase == Phase::with_plan || team_of(lane, phase) == number_ % 2;
}

double Finder::share_of(std::size_t lane) const {
    const Phase now = phase();
    return runners_[lane].is_open && is_on_team(lanes[lane], now) ? lanes[lane].shares[static_cast<std::size_t>(now)]
                                                                  : 0;
}

std::optional<Turn> Finder::next_lane() const {
    return rota_.next([&](std::size_t lane) { return share_of(lane); });
}

std::optional<Route> Finder::run(Work turn) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        if (share_of(lane) == 0) runners_[lane].attempt.reset();
    }
    const std::optional<Turn> next = next_lane();
    if (!next) return std::nullopt;
    Runner& runner = runners_[next->job];
    const Work before = meter_->spent();
    Attempt& attempt = runner.attempt ? *runner.attempt : runner.attempt.emplace(start(next->job));
    std::optional<Route> route = advance(next->job, attempt, turn);
    rota_.charge(*next, meter_->spent() - before);
    if (route) {
        // Searches would only meet on the same trails again, and the next plan should be another.
        retreat();
    } else if (attempt.left == 0) {
        runner.attempt.reset();
        runner.budget += runner.budget / 100 * lanes[next->job].growth;
    }
    return route;
}

void Finder::retreat() {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
        Runner& runner = runners_[lane];
        // Greedy search would only do the same again.
        if (runner.attempt && lanes[lane].method == Method::wide && !can_aim_) runner.is_open = false;
        runner.attempt.reset();
    }
    trails_.reset();
    rally_ = Rally(toolkit_->context());
}

Trails& Finder::trails() {
    const Context& context = toolkit_->context();
    return trails_ ? *trails_
                   : trails_.emplace(context.forward, context.backward ? &*context.backward : nullptr, *meter_);
}

Finder::Attempt Finder::start(std::size_t index) {
    const Context& context = toolkit_->context();
    const Lane& lane = lanes[index];
    Runner& runner = runners_[index];
    Deadlocks& deadlocks = toolkit_->deadlocks(lane.motion);
    const std::uint64_t number = runner.attempts++;
    const std::uint64_t seed = number == 0 ? 0 : scramble(number_ << 32 | number);
    Attempt attempt;
    attempt.left = runner.budget;
    if (lane.method == Method::features) {
        std::optional<PackingPlan> plan;
        if (context.backward && context.techniques.packing_plan) {
            plan = plan_packing(toolkit_->deadlocks(reverse(lane.motion)), lane.supply, seed, runner.budget, *meter_);
        }
        const Ranking ranking = rankings[(index - first_feature_lane + number) % rankings.size()];
        attempt.search = std::make_unique<FeatureSearch>(deadlocks, trails(), std::move(plan), ranking, seed, *meter_);
    } else if (can_aim_) {
        const AimSettings settings =
            lane.method == Method::rally
                ? rally_.next_settings(lane.motion, seed, runner.budget)
                : AimSettings{.style = wide_style, .aim = context.problem(reverse(lane.motion)).origin(), .seed = seed};
        std::unique_ptr<AimedSearch> aimed = AimedSearch::make(deadlocks, trails(), settings, *meter_);
        attempt.aimed = aimed.get();
        attempt.search = std::move(aimed);
    } else {
        attempt.search = std::make_unique<GreedySearch>(deadlocks, *meter_);
        attempt.left = std::numeric_limits<Work>::max();
    }
    return attempt;
}

/// A search that runs out closes its lane. One that proves nothing by that leaves the time to those that do.
std::optional<Route> Finder::advance(std::size_t index, Attempt& attempt, Work turn) {
    const Lane& lane = lanes[index];
    const Work before = meter_->spent();
    turn = std::min(turn, attempt.left);
    std::optional<Route> route = attempt.search->run(before + turn);
    attempt.left -= std::min(attempt.left, std::max(turn, meter_->spent() - before));
    if (attempt.aimed && lane.method == Method::rally) {
        BestPosition best = attempt.aimed->best();
        // Its budget runs from its latest gain, so that a long plan is not cut short while all goes well.
        const Work budget = runners_[index].budget;
        if (best.found_at > before) attempt.left = budget - std::min(budget, meter_->spent() - best.found_at);
        rally_.report(lane.motion, std::move(best));
    }
    if (!route && attempt.search->is_exhausted()) {
        runners_[index].is_open = false;
        if (attempt.search->is_complete()) meter_->monitor().prove_bound(infinite_cost);
    }
    return route;
}

}  // namespace puzzlescope::sokoban::solver
