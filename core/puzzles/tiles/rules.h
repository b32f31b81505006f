// Sliding tiles on any rectangle, towards any arrangement.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::tiles {

struct Level {
    int width = 0;
    std::vector<int> tiles;   ///< Row by row; 0 is the blank.
    std::vector<int> goal{};  ///< Empty where the level states none, which means blank_first().
};

std::vector<int> blank_first(std::size_t cells);
std::vector<int> blank_last(std::size_t cells);

/// An action is the Direction in which the blank goes. This is their successor order.
inline constexpr std::array<Direction, 4> blank_moves{Direction::up, Direction::down, Direction::left,
                                                      Direction::right};

/// A Position is the tile on each cell, row by row.
class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    [[nodiscard]] int width() const { return level_.width; }
    [[nodiscard]] int height() const { return static_cast<int>(size()) / width(); }
    [[nodiscard]] std::size_t size() const { return level_.tiles.size(); }
    [[nodiscard]] std::size_t field_range() const { return size(); }

    [[nodiscard]] Cell cell(std::size_t index) const { return cells_[index]; }
    [[nodiscard]] std::size_t index(Cell cell) const {
        const int number = cell.y * width() + cell.x;
        return static_cast<std::size_t>(number);
    }
    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < width() && cell.y < height();
    }
    [[nodiscard]] const model::Position& goal() const { return goal_; }
    /// Where a tile belongs.
    [[nodiscard]] Cell home(std::size_t tile) const { return homes_[tile]; }
    static std::size_t blank_of(const model::Position& position);

    [[nodiscard]] model::Position start() const;
    [[nodiscard]] bool is_goal(const model::Position& position) const { return position == goal_; }
    static constexpr std::array<Action, 4> all_actions() {
        std::array<Action, 4> actions{};
        for (std::size_t i = 0; i < actions.size(); ++i) actions[i] = static_cast<Action>(blank_moves[i]);
        return actions;
    }
    static std::string action_name(Action action);
    model::Effect apply(model::Position& position, Action action) const;

    [[nodiscard]] bool is_solvable(const model::Position& position) const;

private:
    Level level_;
    model::Position goal_;
    std::vector<Cell> cells_;
    std::vector<Cell> homes_;
};

}  // namespace puzzlescope::tiles
