// Water jugs: fill, empty and pour until each jug holds what is asked of it, or one holds the amount wanted.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::jugs {

inline constexpr std::size_t fewest_jugs = 2;
inline constexpr std::size_t most_jugs = 6;

struct Level {
    std::vector<int> capacities;
    std::vector<int> start;
    std::vector<std::optional<int>> goal;  ///< Without a value, any amount will do.
    /// The other kind of goal: this amount, in whichever jug. No jug then has a goal of its own.
    std::optional<int> goal_in_any{};

    /// The jug's own goal, or the amount that is wanted in whichever jug if this one can hold it.
    [[nodiscard]] std::optional<int> wanted_in(std::size_t jug) const {
        return goal_in_any && *goal_in_any <= capacities[jug] ? goal_in_any : goal[jug];
    }
};

/// Every action pours from one vessel into another. The well is a vessel that is never full and never empty.
struct Pour {
    static constexpr std::size_t well = 7;

    std::size_t from;
    std::size_t to;

    static constexpr Pour of(Action action) { return {action / 8, action % 8}; }
    [[nodiscard]] constexpr Action action() const { return static_cast<Action>(from * 8 + to); }
};

/// A Position is the water in each jug.
class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    [[nodiscard]] std::size_t count() const { return level_.capacities.size(); }
    [[nodiscard]] std::size_t field_range() const;
    /// Its capacity, with a letter if another jug has the same: "3", "4a".
    [[nodiscard]] std::string jug_name(std::size_t jug) const;

    [[nodiscard]] model::Position start() const;
    [[nodiscard]] bool is_goal(const model::Position& position) const;
    [[nodiscard]] const std::vector<Action>& all_actions() const { return actions_; }
    [[nodiscard]] std::string action_name(Action action) const;
    model::Effect apply(model::Position& position, Action action) const;

    [[nodiscard]] bool ends_part_full(std::size_t jug) const {
        return level_.goal[jug].value_or(0) > 0 && level_.goal[jug] < level_.capacities[jug];
    }
    /// Jugs whose goals are seen at a glance to be out of reach from here.
    [[nodiscard]] std::vector<std::size_t> unmeasurable(const model::Position& position) const;

private:
    Level level_;
    std::vector<Action> actions_;
};

}  // namespace puzzlescope::jugs
