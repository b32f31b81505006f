// A search domain made straight from a puzzle's plain rules, for the `moves` metric.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope {

/// `Rules` has all_actions(), in successor order, and apply(), is_goal(), action_name() and field_range().
template <class Rules>
class PlainDomain : public model::PositionPacker {
public:
    using State = model::Position;
    static constexpr bool unit_costs = true;

    PlainDomain(const Rules& rules, const State& start)
        : PositionPacker(start.size(), rules.field_range()), rules_(&rules), start_(start) {}

    [[nodiscard]] State start() const { return start_; }
    [[nodiscard]] bool is_goal(const State& state) const { return rules_->is_goal(state); }
    [[nodiscard]] std::string step_name(Action step) const { return rules_->action_name(step); }

    template <class Visit>
    void successors(const State& state, Visit visit) {
        next_ = state;
        for (const Action action : rules_->all_actions()) {
            if (rules_->apply(next_, action) == model::Effect::illegal) continue;
            visit(action, next_, 1);
            next_ = state;
        }
    }

private:
    const Rules* rules_;
    State start_;
    State next_;
};

}  // namespace puzzlescope
