// Rush Hour's `blockers` heuristic.
#pragma once

#include "core/puzzles/rushhour/occupancy.h"

namespace puzzlescope::rushhour {

/// For each goal vehicle and each way round, adds up moves of distinct vehicles: its own; those of the vehicles that it
/// drives ahead of it; what each crossing vehicle needs to clear the lane; and one for each further vehicle in the way
/// of a crossing one. Those may be shared, so only the crossing vehicle that needs the most of them counts.
class Blockers {
public:
    static constexpr model::HeuristicInfo info{
        .name = "blockers",
        .summary = "min-moves, plus what the vehicles in the way, and those in their way, must move",
        .admissible = {model::Metric::moves, model::Metric::slides},
    };

    Blockers(const Rules& rules, model::Metric metric, search::Monitor& monitor);

    Cost operator()(const model::Position& position);
    model::Explanation explain(const model::Position& position);

private:
    struct Route {
        std::size_t vehicle = 0;
        int sign = 1;
        int cells = 0;
    };
    struct Crossing {
        std::size_t vehicle;
        Cell cell;
    };

    std::pair<Route, Cost> best_route(const model::Position& position);
    /// Also lists the terms of the sum, if `terms` is not null.
    Cost route_cost(const model::Position& position, Route route, model::Explanation* terms);
    Cost sweep_lane(const model::Position& position, Route route, model::Explanation* terms);
    /// The crossing vehicle's own cost for leaving one way, and that cost with the vehicles in its way added.
    [[nodiscard]] std::pair<Cost, Cost> clearing_cost(const model::Position& position, Crossing crossing,
                                                      int sign) const;
    [[nodiscard]] Cost cost_of(int cells) const { return by_slides_ ? std::min(cells, 1) : cells; }

    const Rules* rules_;
    bool by_slides_;
    Occupancy occupancy_;
    std::vector<Crossing> crossings_;
    std::vector<bool> counted_;
};

}  // namespace puzzlescope::rushhour
