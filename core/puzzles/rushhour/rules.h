// Rush Hour, on a walled board or on one that wraps around.
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::rushhour {

struct Vehicle {
    std::string name;
    Cell at;  ///< Its first cell; it extends right or down.
    int length = 2;
    bool horizontal = true;
    bool goal = false;

    bool operator==(const Vehicle&) const = default;
};

struct Goal {
    Cell at;
    Direction direction = Direction::right;

    bool operator==(const Goal&) const = default;
};

struct Level {
    int rows = 6;
    int columns = 6;
    bool wrap = false;
    Goal goal{};
    std::vector<Vehicle> vehicles{};
    std::vector<Cell> walls{};

    bool operator==(const Level&) const = default;
};

/// One vehicle going one cell.
struct Move {
    std::size_t vehicle;
    Direction direction;

    static constexpr Move of(Action action) { return {action / 4, static_cast<Direction>(action % 4)}; }
    [[nodiscard]] constexpr Action action() const { return static_cast<Action>(vehicle * 4 + index_of(direction)); }
};

/// 'N', 'E', 'S' or 'W'.
constexpr char compass_letter(Direction direction) {
    return "NESW"[index_of(direction)];
}

/// A Position holds each vehicle's offset: the x or y of its first cell, along its lane.
class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    [[nodiscard]] const Vehicle& vehicle(std::size_t index) const { return level_.vehicles[index]; }
    [[nodiscard]] std::size_t vehicle_count() const { return level_.vehicles.size(); }
    [[nodiscard]] std::size_t field_range() const {
        return static_cast<std::size_t>(std::max(level_.rows, level_.columns));
    }

    [[nodiscard]] std::size_t cell_count() const { return is_wall_.size(); }
    [[nodiscard]] std::size_t index(Cell cell) const {
        const int number = cell.y * level_.columns + cell.x;
        return static_cast<std::size_t>(number);
    }
    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < level_.columns && cell.y < level_.rows;
    }
    [[nodiscard]] bool is_wall(Cell cell) const { return is_wall_[index(cell)]; }

    [[nodiscard]] int lane_length(std::size_t index) const {
        return vehicle(index).horizontal ? level_.columns : level_.rows;
    }
    /// An offset within one lap of the lane, brought onto the board if that wraps.
    [[nodiscard]] int wrapped(std::size_t index, int offset) const {
        const int lane = lane_length(index);
        if (!level_.wrap) return offset;
        return offset < 0 ? offset + lane : offset >= lane ? offset - lane : offset;
    }
    /// The cell at an offset along a vehicle's lane. It may be off a walled board.
    [[nodiscard]] Cell lane_cell(std::size_t index, int offset) const {
        const Vehicle& moved = vehicle(index);
        return moved.horizontal ? Cell{wrapped(index, offset), moved.at.y} : Cell{moved.at.x, wrapped(index, offset)};
    }
    /// The cell that a vehicle would enter with its `step`th move from an offset; `sign` is +1 or -1.
    [[nodiscard]] Cell cell_ahead(std::size_t index, int offset, int sign, int step = 1) const {
        const int front = wrapped(index, sign > 0 ? offset + vehicle(index).length - 1 : offset);
        return lane_cell(index, front + sign * step);
    }
    [[nodiscard]] std::optional<std::size_t> vehicle_at(const model::Position& position, Cell cell) const;

    /// A goal vehicle that is in the goal's lane and on its axis, and the offset at which it wins.
    struct Target {
        std::size_t vehicle;
        int offset;  ///< On a walled board it may be one that the vehicle cannot have.
    };
    [[nodiscard]] const std::vector<Target>& targets() const { return targets_; }

    [[nodiscard]] model::Position start() const;
    [[nodiscard]] bool is_goal(const model::Position& position) const;
    [[nodiscard]] const std::vector<Action>& all_actions() const { return actions_; }
    [[nodiscard]] std::string action_name(Action action) const;
    model::Effect apply(model::Position& position, Action action) const;

private:
    void place_walls();
    void check_vehicles() const;

    Level level_;
    std::vector<bool> is_wall_;
    std::vector<Target> targets_;
    std::vector<Action> actions_;
};

}  // namespace puzzlescope::rushhour
