// The robots as the shared engine searches them: a step at a time, with no matter which robot is which.
#pragma once

#include <algorithm>

#include "core/puzzles/robots/rules.h"

namespace puzzlescope::robots {

/// Positions that differ only in which robot or box is where are one state: up to 8! times fewer. In its canonical form
/// the boxes are sorted, and the robots stand in the same reading order as at the start. So the start keeps its robots'
/// numbers, and so does any state until two of them have passed each other.
class Domain : public model::PositionPacker {
public:
    using State = model::Position;
    static constexpr bool unit_costs = true;

    Domain(const Rules& rules, const State& from);

    [[nodiscard]] State start() const { return start_; }
    [[nodiscard]] bool is_goal(const State& state) const { return rules_->is_goal(state); }
    [[nodiscard]] static std::string step_name(Action step) { return Rules::action_name(step); }
    /// A step names a robot by its place in the canonical state, and a plan by who it really is.
    [[nodiscard]] Plan spell_out(const Plan& path) const;

    template <class Visit>
    void successors(const State& state, Visit visit) {
        next_ = state;
        for (const Action step : rules_->all_actions()) {
            if (rules_->apply(next_, step) == model::Effect::illegal) continue;
            make_canonical(next_);
            visit(step, next_, 1);
            std::ranges::copy(state, next_.begin());
        }
    }

    void make_canonical(State& state) const {
        const auto boxes = state.begin() + static_cast<std::ptrdiff_t>(count_);
        if (!std::is_sorted(boxes, state.end())) std::sort(boxes, state.end());
        for (std::size_t rank = 1; rank < count_; ++rank) {
            for (std::size_t at = rank; at > 0 && state[by_rank_[at]] < state[by_rank_[at - 1]]; --at) {
                std::swap(state[by_rank_[at]], state[by_rank_[at - 1]]);
            }
        }
    }

    /// Which robot of a real position stands where this one does in its canonical form.
    [[nodiscard]] std::size_t real_robot(const State& position, std::size_t canonical_robot) const;

protected:
    [[nodiscard]] const Rules& rules() const { return *rules_; }
    [[nodiscard]] const State& from() const { return from_; }

private:
    const Rules* rules_;
    std::size_t count_;
    std::array<std::size_t, most_robots> by_rank_{};  ///< The robots, in their reading order at the start.
    State from_;
    State start_;
    State next_;
};

}  // namespace puzzlescope::robots
