// The part of model::Puzzle that every puzzle answers in the same way from its plain rules.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope {

template <class Rules>
class RulesPuzzle : public model::Puzzle {
public:
    using Level = std::remove_cvref_t<decltype(std::declval<Rules>().level())>;

    /// Throws BadLevel.
    explicit RulesPuzzle(Level level) : rules_(std::move(level)) {}

    [[nodiscard]] const Rules& rules() const { return rules_; }
    [[nodiscard]] const Level& level() const { return rules_.level(); }

    [[nodiscard]] model::Position start() const final { return rules_.start(); }
    [[nodiscard]] bool is_goal(const model::Position& position) const final { return rules_.is_goal(position); }
    model::Effect apply(model::Position& position, Action action) const final { return rules_.apply(position, action); }
    [[nodiscard]] std::string action_name(Action action) const final { return rules_.action_name(action); }

    [[nodiscard]] std::vector<Action> actions(const model::Position& position) const final {
        std::vector<Action> legal;
        for (const Action action : rules_.all_actions()) {
            model::Position next = position;
            if (rules_.apply(next, action) != model::Effect::illegal) legal.push_back(action);
        }
        return legal;
    }

private:
    Rules rules_;
};

}  // namespace puzzlescope
