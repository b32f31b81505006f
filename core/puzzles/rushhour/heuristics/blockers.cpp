#include "core/puzzles/rushhour/heuristics/blockers.h"

namespace puzzlescope::rushhour {

Blockers::Blockers(const Rules& rules, model::Metric metric, search::Monitor& /*monitor*/)
    : rules_(&rules), by_slides_(metric == model::Metric::slides), occupancy_(rules) {}

Cost Blockers::operator()(const model::Position& position) {
    return best_route(position).second;
}

model::Explanation Blockers::explain(const model::Position& position) {
    model::Explanation terms;
    if (const auto [route, cost] = best_route(position); cost < infinite_cost) route_cost(position, route, &terms);
    return terms;
}

std::pair<Blockers::Route, Cost> Blockers::best_route(const model::Position& position) {
    occupancy_.show(position);
    std::pair<Route, Cost> best{{}, infinite_cost};
    for (const auto [vehicle, offset] : rules_->targets()) {
        for (const int sign : {1, -1}) {
            const Route route{vehicle, sign, rules_->wrapped(vehicle, sign * (offset - position[vehicle]))};
            if (route.cells < 0 || cost_of(route.cells) >= best.second) continue;
            if (const Cost cost = route_cost(position, route, nullptr); cost < best.second) best = {route, cost};
        }
    }
    return best;
}

Cost Blockers::route_cost(const model::Position& position, Route route, model::Explanation* terms) {
    Cost sum = sweep_lane(position, route, terms);
    model::Term hardest{};
    for (const Crossing crossing : crossings_) {
        const auto [back, back_in_all] = clearing_cost(position, crossing, -1);
        const auto [forth, forth_in_all] = clearing_cost(position, crossing, 1);
        const Cost own = std::min(back, forth);
        const Cost extra = std::min(back_in_all, forth_in_all) - own;
        sum = add_costs(sum, own);
        if (extra > hardest.cost) hardest = {crossing.cell, crossing.cell, extra};
        if (terms != nullptr) terms->push_back({crossing.cell, crossing.cell, own});
    }
    if (terms != nullptr && hardest.cost > 0) terms->push_back(hardest);
    return add_costs(sum, hardest.cost);
}

/// Follows the lane until the vehicles in it have room for the whole route, and notes those that cross it.
Cost Blockers::sweep_lane(const model::Position& position, Route route, model::Explanation* terms) {
    const Vehicle& driver = rules_->vehicle(route.vehicle);
    counted_.assign(rules_->vehicle_count(), false);
    counted_[route.vehicle] = true;
    crossings_.clear();
    Cost sum = cost_of(route.cells);
    if (terms != nullptr) {
        const Goal& goal = rules_->level().goal;
        terms->push_back(
            {rules_->cell_ahead(route.vehicle, position[route.vehicle], sign_of(goal.direction), 0), goal.at, sum});
    }
    for (int step = 1, room_needed = route.cells; room_needed > 0; ++step) {
        const Cell cell = rules_->cell_ahead(route.vehicle, position[route.vehicle], route.sign, step);
        const std::size_t owner = occupancy_.at(cell);
        if (owner == Occupancy::blocked) return infinite_cost;
        if (owner == route.vehicle) break;  // A whole lap: the cells from here on are the ones that it leaves.
        if (owner == Occupancy::empty) {
            --room_needed;
        } else if (rules_->vehicle(owner).horizontal != driver.horizontal) {
            --room_needed;
            counted_[owner] = true;
            crossings_.push_back({owner, cell});
        } else if (!counted_[owner]) {
            counted_[owner] = true;
            sum += cost_of(room_needed);
            if (terms != nullptr) terms->push_back({cell, cell, cost_of(room_needed)});
        }
    }
    return sum;
}

std::pair<Cost, Cost> Blockers::clearing_cost(const model::Position& position, Crossing crossing, int sign) const {
    const auto [index, cell] = crossing;
    const Vehicle& vehicle = rules_->vehicle(index);
    if (vehicle.length == rules_->lane_length(index)) return {infinite_cost, infinite_cost};
    const int part = rules_->wrapped(index, (vehicle.horizontal ? cell.x : cell.y) - position[index]);
    const int cells = sign > 0 ? part + 1 : vehicle.length - part;
    Cost others = 0;
    std::size_t previous = Occupancy::empty;
    for (int step = 1; step <= cells; ++step) {
        const std::size_t owner = occupancy_.at(rules_->cell_ahead(index, position[index], sign, step));
        if (owner == Occupancy::blocked) return {infinite_cost, infinite_cost};
        if (owner != Occupancy::empty && owner != previous && !counted_[owner]) ++others;
        previous = owner;
    }
    return {cost_of(cells), cost_of(cells) + others};
}

}  // namespace puzzlescope::rushhour
