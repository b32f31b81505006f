// Rush Hour as the shared engine searches it: cell by cell under `moves`, slide by slide under `slides`.
#pragma once

#include <algorithm>

#include "core/puzzles/rushhour/solver/stubborn_set.h"

namespace puzzlescope::rushhour {

class Domain : public model::PositionPacker {
public:
    using State = model::Position;
    static constexpr bool unit_costs = true;

    Domain(const Rules& rules, const State& start, model::Metric metric)
        : PositionPacker(start.size(), rules.field_range()),
          rules_(&rules),
          by_slides_(metric == model::Metric::slides),
          occupancy_(rules),
          start_(start) {}

    /// From now on, leaves out the moves that some cheapest plan can do without for the moment.
    void prune_move_orders() { stubborn_.emplace(*rules_, by_slides_); }

    [[nodiscard]] State start() const { return start_; }
    [[nodiscard]] bool is_goal(const State& state) const { return rules_->is_goal(state); }

    template <class Visit>
    void successors(const State& state, Visit visit) {
        occupancy_.show(state);
        if (stubborn_) stubborn_->choose(state, occupancy_);
        next_ = state;
        for (const Action action : rules_->all_actions()) {
            const auto [vehicle, direction] = Move::of(action);
            if (stubborn_ && !stubborn_->contains(vehicle)) continue;
            const int sign = sign_of(direction);
            const int farthest = by_slides_ ? rules_->lane_length(vehicle) - 1 : 1;
            for (int cells = 1; cells <= farthest; ++cells) {
                const std::size_t owner = occupancy_.at(rules_->cell_ahead(vehicle, state[vehicle], sign, cells));
                if (owner != Occupancy::empty && owner != vehicle) break;
                next_[vehicle] = static_cast<model::Field>(rules_->wrapped(vehicle, state[vehicle] + sign * cells));
                visit(action + static_cast<Action>(cells) * one_cell, next_, 1);
            }
            next_[vehicle] = state[vehicle];
        }
    }

    [[nodiscard]] std::string step_name(Action step) const {
        const std::string name = rules_->action_name(step % one_cell);
        return step / one_cell > 1 ? name + " x" + std::to_string(step / one_cell) : name;
    }

    static std::size_t vehicle_of(Action step) { return Move::of(step % one_cell).vehicle; }

    static Plan spell_out(const Plan& path) {
        Plan plan;
        for (const Action step : path) plan.insert(plan.end(), step / one_cell, step % one_cell);
        return plan;
    }

    /// Two slides of one vehicle, one after the other, count as one.
    [[nodiscard]] Cost cost_of(Plan plan) const {
        return static_cast<Cost>((by_slides_ ? std::unique(plan.begin(), plan.end()) : plan.end()) - plan.begin());
    }

private:
    /// A step is an action, with the number of times that it is repeated above it.
    static constexpr Action one_cell = 1 << 16;

    const Rules* rules_;
    bool by_slides_;
    Occupancy occupancy_;
    std::optional<StubbornSet> stubborn_;
    State start_;
    State next_;
};

/// Expansions that take a fraction of a millisecond.
inline std::uint64_t turn_for(const Rules& rules) {
    return 1 + 512 / rules.vehicle_count();
}

}  // namespace puzzlescope::rushhour
