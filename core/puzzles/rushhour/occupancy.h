// Who is on each cell of a Rush Hour board, for code that asks about many cells of one position.
#pragma once

#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::rushhour {

class Occupancy {
public:
    /// What at() gives besides a vehicle's number. `blocked` is a wall, or off the board.
    static constexpr std::size_t empty = 0xffff;
    static constexpr std::size_t blocked = 0xfffe;

    explicit Occupancy(const Rules& rules) : rules_(&rules), owners_(rules.cell_count(), empty), shown_(rules.start()) {
        for (const Cell wall : rules.level().walls) owners_[rules.index(wall)] = blocked;
        for (std::size_t vehicle = 0; vehicle < shown_.size(); ++vehicle) paint(vehicle, shown_[vehicle], vehicle);
    }

    /// Repaints only the vehicles that stand elsewhere than in the position shown before.
    void show(const model::Position& position) {
        for (std::size_t vehicle = 0; vehicle < shown_.size(); ++vehicle) {
            if (shown_[vehicle] != position[vehicle]) paint(vehicle, shown_[vehicle], empty);
        }
        for (std::size_t vehicle = 0; vehicle < shown_.size(); ++vehicle) {
            if (shown_[vehicle] != position[vehicle]) paint(vehicle, shown_[vehicle] = position[vehicle], vehicle);
        }
    }

    [[nodiscard]] std::size_t at(Cell cell) const {
        return rules_->contains(cell) ? owners_[rules_->index(cell)] : blocked;
    }

private:
    void paint(std::size_t vehicle, int offset, std::size_t owner) {
        for (int part = 0; part < rules_->vehicle(vehicle).length; ++part) {
            owners_[rules_->index(rules_->lane_cell(vehicle, offset + part))] = static_cast<std::uint16_t>(owner);
        }
    }

    const Rules* rules_;
    std::vector<std::uint16_t> owners_;
    model::Position shown_;
};

}  // namespace puzzlescope::rushhour
