// The strategies that search push by push. Neither domain is quite the level, so each has a monitor of its own.
#pragma once

#include "core/puzzles/robots/solver/bound.h"
#include "core/puzzles/robots/solver/push_domain.h"
#include "core/search/graph_search.h"

namespace puzzlescope::robots {

template <class Guide, class Frontier>
class PushSearch {
public:
    PushSearch(const PushDomain& domain, const Guide& guide, const search::Settings& settings, std::uint64_t turn,
               search::Monitor& monitor)
        : monitor_(monitor),
          part_(search::Monitor::PartOf{monitor}),
          search_(domain, guide, settings, part_, nullptr),
          proves_(domain.reach() == PushDomain::Reach::relaxed),
          turn_(turn) {}

    bool take_turn() {
        // It need not look at what cannot beat the best plan so far, and for that the cost is enough.
        part_.offer({}, monitor_.best_cost());
        const Cost to_beat = part_.best_cost();
        const bool goes_on = search_.advance(turn_);
        if (part_.best_cost() < to_beat) {
            const Plan plan = part_.best_plan().value_or(Plan());
            if (!plan.empty()) monitor_.offer(plan, static_cast<Cost>(plan.size()));
        }
        if (proves_) monitor_.prove_bound(std::min(part_.lower_bound(), part_.best_cost()));
        return goes_on;
    }

private:
    search::Monitor& monitor_;
    search::Monitor part_;
    search::GraphSearch<PushDomain, Guide, Frontier> search_;
    bool proves_;
    std::uint64_t turn_;
};

/// A* on the relaxed domain. Its bound holds for the level, and on open floor its best path is nearly always a plan.
struct PushProver : PushSearch<Bound, search::BestFirstFrontier> {
    PushProver(const PushDomain& relaxed, const Bound& bound, std::uint64_t turn, search::Monitor& monitor)
        : PushSearch(relaxed, bound, {.algorithm = search::Algorithm::anytime_wastar, .weight = 1, .admissible = true},
                     turn, monitor) {}
};

/// A widening beam on the practical domain, guided by the pushes that are left.
struct PushBeam : PushSearch<Bound, search::BeamFrontier> {
    /// What a push that is still to come will cost, with its share of the walking. On random open levels,
    /// 2 to 3.5 give the same plans, and 1.5 longer ones.
    static constexpr double moves_a_push = 2.5;

    PushBeam(const PushDomain& practical, const Bound& pushes, std::uint64_t turn, search::Monitor& monitor)
        : PushSearch(practical, pushes,
                     {.algorithm = search::Algorithm::beam,
                      .admissible = true,
                      .evaluation = [](Cost g, Cost h) { return g + moves_a_push * h; }},
                     turn, monitor) {}
};

}  // namespace puzzlescope::robots
