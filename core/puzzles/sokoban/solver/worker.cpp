#include "core/puzzles/sokoban/solver/worker.h"

#include "core/puzzles/sokoban/solver/schedule.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// About a millisecond, which is less than it takes to start the other searches.
constexpr Work quick_proof_work = 150'000;
/// Turns start short, so that the search that suits an easy level soon has one, and grow so that the caches stay warm.
constexpr Work shortest_turn = 30'000;
constexpr Work longest_turn = 1'000'000;
/// About 0.1 s. It makes XSokoban's first plans a seventh shorter than a sixth of that does.
constexpr Work trim_work = 12'000'000;
/// How often the finder or the shortener may run out of memory before the worker stops trying them.
constexpr int most_setbacks = 16;

/// Searches could fill any memory, and gain little by it in a short run. So they keep to less than they are allowed.
double memory_budget(const search::Limits& limits) {
    constexpr double bytes_a_second = 80e6;
    return std::min(static_cast<double>(limits.memory_bytes), bytes_a_second * std::max(10.0, limits.seconds));
}

}  // namespace

Worker::Worker(const Context& context, std::size_t number, std::size_t count, search::Monitor& monitor)
    : context_(&context),
      monitor_(&monitor),
      number_(number),
      count_(count),
      meter_(monitor),
      toolkit_(context, meter_),
      provers_{{{context.techniques.optimal_search && number == 0},
                {context.techniques.optimal_search && context.techniques.backward_search && number == 1 % count}}},
      has_detours_(context.techniques.detours && DetourProof::can_run(context)),
      counts_detours_(has_detours_ && number == 0) {}

bool Worker::try_quick_proof() {
    while (share_of(Job::prove_forward) > 0 && meter_.spent() < quick_proof_work && !is_settled()) {
        take_turn(Job::prove_forward, shortest_turn);
    }
    return is_settled();
}

void Worker::run() {
    while (!is_settled()) {
        const std::optional<Turn> next = rota_.next([&](std::size_t job) { return share_of(static_cast<Job>(job)); });
        if (!next) break;
        const Work before = meter_.spent();
        take_turn(static_cast<Job>(next->job), std::clamp(before / 16, shortest_turn, longest_turn));
        rota_.charge(*next, meter_.spent() - before);
        mind_memory();
    }
    if (setbacks_ >= most_setbacks && !is_settled()) throw std::bad_alloc();
}

/// A* can go through a fair part of 2^32 layouts. Past that, it has a chance only if the plan is within 4% of the
/// bound; and where detours are counted, they close such a gap sooner.
bool Worker::proof_is_in_reach() const {
    const Cost bound = monitor_->lower_bound();
    return context_->forward.layout_bits() <= 32 || (!has_detours_ && monitor_->best_cost() - bound <= bound / 25);
}

/// The schedule's share, or 0 for a job that is off or has nothing to do.
double Worker::share_of(Job job) const {
    const Techniques& techniques = context_->techniques;
    const bool has_plan = monitor_->best_cost() < infinite_cost;
    const bool has_room = setbacks_ < most_setbacks;
    const bool proof_is_near = proof_is_in_reach() && !monitor_->limits().first_plan_only;
    const Shares shares = shares_in({.has_plan = has_plan, .proof_is_near = proof_is_near}, count_);
    switch (job) {
        case Job::find:
            if (!has_room || (has_plan && !techniques.shortening)) return 0;
            return finder_ && finder_->is_finished() && !newcomer_ ? 0 : shares.find;
        case Job::shorten:
            if (!techniques.shortening || !has_room || !has_plan) return 0;
            if (!champion_ || champion_->cost() > monitor_->best_cost() || !champion_->is_polished())
                return polishing_share;
            // The wide searches would be the same on every thread, so the last has them to itself.
            return champion_->is_finished() || number_ + 1 < count_ ? 0 : shares.shorten;
        case Job::prove_forward: return provers_[0].is_wanted ? shares.prove_forward : 0;
        case Job::prove_backward:
            if (!context_->backward || !context_->backward->is_exact()) return 0;
            return provers_[1].is_wanted ? shares.prove_backward : 0;
        case Job::count_detours:
            return counts_detours_ && !monitor_->limits().first_plan_only ? shares.count_detours : 0;
    }
    return 0;
}

void Worker::take_turn(Job job, Work turn) {
    try {
        switch (job) {
            case Job::find: return find(turn);
            case Job::shorten: return shorten(turn);
            case Job::prove_forward: return prove(Motion::push, turn);
            case Job::prove_backward: return prove(Motion::pull, turn);
            case Job::count_detours: return count_detours(turn);
        }
    } catch (const std::bad_alloc&) {
        ++setbacks_;
        give_up(job);
    }
}

/// Plans that differ from the outset shorten to different ends, so finding goes on after the first.
void Worker::find(Work turn) {
    if (newcomer_) {
        newcomer_->run(meter_.spent() + turn);
        if (!newcomer_->is_polished()) return;
        if (newcomer_->cost() <= monitor_->best_cost()) champion_ = std::move(newcomer_);
        newcomer_.reset();
        return;
    }
    if (!finder_) finder_.emplace(toolkit_, count_ - 1 - number_, count_);
    if (std::optional<Route> route = finder_->run(turn)) take_new_route(std::move(*route));
}

/// An aimed search's plan wanders. If the first plan is to be the only one, it is worth a moment and a quarter more
/// time to cut the worst of that.
void Worker::take_new_route(Route route) {
    const bool is_only_plan = monitor_->limits().first_plan_only && monitor_->best_cost() == infinite_cost;
    const Work until = meter_.spent() + meter_.spent() / 4 + trim_work;
    const search::Monitor::Trimming trimming(*monitor_);
    std::unique_ptr<Shortener>& shortener = champion_ ? newcomer_ : champion_;
    shortener =
        std::make_unique<Shortener>(toolkit_.deadlocks(Motion::push), std::move(route), context_->metric, meter_);
    if (!is_only_plan || !context_->techniques.shortening) return;
    while (!shortener->is_polished() && meter_.spent() < until) shortener->run(until);
}

void Worker::shorten(Work turn) {
    if (!champion_ || (champion_->is_polished() && champion_->cost() > monitor_->best_cost())) {
        champion_.reset();
        champion_ = std::make_unique<Shortener>(
            toolkit_.deadlocks(Motion::push),
            route_of(*context_->board, monitor_->best_plan().value_or(Plan()), meter_), context_->metric, meter_);
    }
    champion_->run(meter_.spent() + turn);
}

void Worker::prove(Motion motion, Work turn) {
    std::optional<OptimalSearch>& search = provers_[static_cast<std::size_t>(motion)].search;
    if (!search) search.emplace(toolkit_.deadlocks(motion), context_->metric, meter_);
    search->run(meter_.spent() + turn);
}

void Worker::count_detours(Work turn) {
    if (!detour_proof_) detour_proof_.emplace(*context_, meter_);
    detour_proof_->run(meter_.spent() + turn);
    if (detour_proof_->is_finished()) give_up(Job::count_detours);
}

/// The forward proof is the last to go, as it cannot start afresh to any purpose.
void Worker::mind_memory() {
    const double used = static_cast<double>(monitor_->statistics().memory_bytes) / memory_budget(monitor_->limits());
    if (used < 0.85) return;
    if (provers_[1].search) return give_up(Job::prove_backward);
    if (used >= 1 || !proof_is_in_reach()) give_up(Job::prove_forward);
    if (used >= 1) give_up(Job::count_detours);
    give_up(Job::shorten);
    give_up(Job::find);
}

void Worker::give_up(Job job) {
    if (job == Job::find) {
        newcomer_.reset();
        if (finder_) finder_->retreat();
    } else if (job == Job::shorten) {
        if (champion_) champion_->retreat();
    } else if (job == Job::count_detours) {
        detour_proof_.reset();
        counts_detours_ = false;
    } else {
        Prover& prover = provers_[job == Job::prove_forward ? 0 : 1];
        prover.search.reset();
        prover.is_wanted = false;
    }
}

}  // namespace puzzlescope::sokoban::solver
