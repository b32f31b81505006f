// Sokoban as the shared engine searches it: step by step under `moves`, push by push under `pushes`.
#pragma once

#include "core/puzzles/common/walker.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::sokoban {

/// Boxes are sorted within their group. Under `pushes` walking is free, so the player stands on the first square of
/// the region that it can reach; or on the first where it may finish, if there is one.
class Domain : public model::PositionPacker {
public:
    using State = model::Position;
    static constexpr bool unit_costs = true;

    Domain(const Rules& rules, const State& from, model::Metric metric);

    [[nodiscard]] State start() const { return start_; }
    [[nodiscard]] bool is_goal(const State& state) const { return rules_->is_goal(state); }
    [[nodiscard]] std::string step_name(Action step) const;
    Plan spell_out(const Plan& path);

    template <class Visit>
    void successors(const State& state, Visit visit) {
        find_steps(state);
        for (const Action step : steps_) {
            if (take(state, step)) visit(step, next_, 1);
        }
    }

private:
    // A push is a step made from the square in its upper bits.
    static Square stand_of(Action push) { return static_cast<Square>(push / 4); }

    void find_steps(const State& state);
    /// Leaves the successor in next_, if the step is legal.
    bool take(const State& state, Action step);
    void make_canonical(State& state);

    const Rules* rules_;
    bool by_pushes_;
    Walker walker_;
    State from_;
    State start_;
    State next_;
    std::vector<Action> steps_{0, 1, 2, 3};
};

}  // namespace puzzlescope::sokoban
