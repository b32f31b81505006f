#include "core/puzzles/rushhour/solver/stubborn_set.h"

namespace puzzlescope::rushhour {

StubbornSet::StubbornSet(const Rules& rules, bool by_slides)
    : rules_(&rules),
      by_slides_(by_slides),
      in_row_(static_cast<std::size_t>(rules.level().rows)),
      in_column_(static_cast<std::size_t>(rules.level().columns)) {
    for (std::size_t index = 0; index < rules.vehicle_count(); ++index) {
        const Vehicle& vehicle = rules.vehicle(index);
        auto& lanes = vehicle.horizontal ? in_row_ : in_column_;
        lanes[static_cast<std::size_t>(vehicle.horizontal ? vehicle.at.y : vehicle.at.x)].push_back(index);
    }
}

void StubbornSet::choose(const model::Position& position, const Occupancy& occupancy) {
    is_member_.assign(rules_->vehicle_count(), 0);
    for (const Rules::Target target : rules_->targets()) add(target.vehicle);
    while (!unexamined_.empty()) {
        const std::size_t vehicle = unexamined_.back();
        unexamined_.pop_back();
        for (const int sign : {1, -1}) look_ahead(vehicle, position[vehicle], sign, occupancy);
    }
}

void StubbornSet::add(std::size_t vehicle) {
    if (contains(vehicle)) return;
    is_member_[vehicle] = 1;
    unexamined_.push_back(vehicle);
}

void StubbornSet::look_ahead(std::size_t vehicle, int offset, int sign, const Occupancy& occupancy) {
    const int farthest = by_slides_ ? rules_->lane_length(vehicle) - 1 : 1;
    for (int step = 1; step <= farthest; ++step) {
        const Cell cell = rules_->cell_ahead(vehicle, offset, sign, step);
        const std::size_t owner = occupancy.at(cell);
        if (owner == Occupancy::blocked) return;
        if (owner != Occupancy::empty) return add(owner);
        for (const std::size_t rival : in_row_[static_cast<std::size_t>(cell.y)]) add(rival);
        for (const std::size_t rival : in_column_[static_cast<std::size_t>(cell.x)]) add(rival);
    }
}

}  // namespace puzzlescope::rushhour
