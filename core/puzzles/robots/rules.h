// Sokoban with several robots, of which one moves at each step. They block each other, and the boxes.
#pragma once

#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::robots {

inline constexpr std::size_t most_robots = 8;

struct Level {
    /// XSB letters, with an '@' or a '+' for each robot.
    std::vector<std::string> board;
    /// Their cells, in their order. Empty for the reading order.
    std::vector<Cell> robots{};
};

/// One robot going one cell.
struct Move {
    std::size_t robot;
    Direction direction;

    static constexpr Move of(Action action) { return {action / 4, direction_of(action % 4)}; }
    [[nodiscard]] constexpr Action action() const { return static_cast<Action>(robot * 4) + action_of(direction); }
};

/// As pictures and plans name it: 'a' for the first.
constexpr char letter_of(std::size_t robot) {
    return static_cast<char>('a' + robot);
}

/// A Position is each robot's square, then each box's. With one robot, positions and actions are Sokoban's.
class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    /// With its robots' order stated.
    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    /// The same walls, storage and boxes with the first robot alone. What is true of boxes whoever pushes them can be
    /// asked of this; what rests on there being one player cannot.
    [[nodiscard]] const sokoban::Rules& warehouse() const { return warehouse_; }
    [[nodiscard]] const Grid& grid() const { return warehouse_.grid(); }
    [[nodiscard]] std::size_t field_range() const { return grid().size(); }

    [[nodiscard]] std::size_t robot_count() const { return level_.robots.size(); }
    [[nodiscard]] std::span<const Square> robots_of(const model::Position& position) const {
        return std::span(position).first(robot_count());
    }
    [[nodiscard]] std::span<const Square> boxes_of(const model::Position& position) const {
        return std::span(position).subspan(robot_count());
    }
    /// Makes `alone` the warehouse's position in which one of the robots is the player.
    void single_out(const model::Position& position, std::size_t robot, model::Position& alone) const;

    [[nodiscard]] const model::Position& start() const { return start_; }
    [[nodiscard]] bool is_goal(const model::Position& position) const;
    [[nodiscard]] const std::vector<Action>& all_actions() const { return actions_; }
    static std::string action_name(Action action);
    model::Effect apply(model::Position& position, Action action) const;

private:
    Level level_;
    sokoban::Rules warehouse_;
    model::Position start_;
    std::vector<Action> actions_;
};

}  // namespace puzzlescope::robots
