#include "core/puzzles/rushhour/solver/refinement.h"

namespace puzzlescope::rushhour {

Refinement::Refinement(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor)
    : rules_(rules), from_(from), metric_(metric), monitor_(monitor) {
    for (const Rules::Target target : rules.targets()) kept_.push_back(target.vehicle);
    monitor.prove_bound(Blockers(rules, metric, monitor)(from));
}

bool Refinement::take_turn() {
    if (monitor_.proved()) return false;
    if (!search_) begin_round();
    const bool goes_on = search_->advance(turn_for(*relaxed_));
    monitor_.prove_bound(part_->lower_bound());
    if (goes_on) return true;
    search_.reset();
    if (std::optional<Plan> plan = part_->best_plan()) judge(std::move(*plan), part_->best_cost());
    return true;
}

void Refinement::begin_round() {
    Level level = rules_.level_at(from_);
    std::vector<Vehicle> vehicles;
    vehicles.reserve(kept_.size());
    for (const std::size_t vehicle : kept_) vehicles.push_back(level.vehicles[vehicle]);
    level.vehicles = std::move(vehicles);
    relaxed_.emplace(std::move(level));

    part_.emplace(search::Monitor::PartOf{monitor_});
    Domain domain(*relaxed_, relaxed_->start(), metric_);
    domain.prune_move_orders();
    search::Settings settings{.admissible = true};
    if (monitor_.best_cost() < infinite_cost) settings.bounds.f = monitor_.best_cost() - 1;
    search_.emplace(std::move(domain), Blockers(*relaxed_, metric_, *part_), settings, *part_, nullptr);
}

void Refinement::judge(Plan plan, Cost cost) {
    const std::size_t kept_before = kept_.size();
    Occupancy at_start(rules_);
    at_start.show(from_);
    model::Position position = from_;
    for (Action& action : plan) {
        const Move move{kept_[Move::of(action).vehicle], Move::of(action).direction};
        const int sign = sign_of(move.direction);
        model::Field& offset = position[move.vehicle];
        const std::size_t owner = at_start.at(rules_.cell_ahead(move.vehicle, offset, sign));
        if (owner != Occupancy::empty && std::ranges::count(kept_, owner) == 0) kept_.push_back(owner);
        offset = static_cast<model::Field>(rules_.wrapped(move.vehicle, offset + sign));
        action = move.action();
    }
    if (kept_.size() == kept_before) monitor_.offer(std::move(plan), cost);
}

}  // namespace puzzlescope::rushhour
