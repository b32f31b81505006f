#include "core/puzzles/rushhour/rules.h"

#include <algorithm>

#include "core/model/errors.h"

namespace puzzlescope::rushhour {
namespace {

int offset_of(Cell cell, bool horizontal) {
    return horizontal ? cell.x : cell.y;
}

void check_sizes(const Level& level) {
    const std::string size = std::to_string(level.columns) + "x" + std::to_string(level.rows);
    if (level.rows < 1 || level.columns < 1) throw model::BadLevel("a board of " + size + " has no cells");
    if (std::max(level.rows, level.columns) > model::limits::board_side) {
        throw model::BadLevel("the board is " + size + ", past the limit of 250x250");
    }
    if (level.vehicles.size() > model::limits::vehicles) {
        throw model::BadLevel(std::to_string(level.vehicles.size()) + " vehicles are past the limit of 256");
    }
}

}  // namespace

Rules::Rules(Level level) : level_(std::move(level)) {
    check_sizes(level_);
    place_walls();
    check_vehicles();
    const Goal& goal = level_.goal;
    if (!contains(goal.at)) throw model::BadLevel("the goal " + to_string(goal.at) + " is off the board");
    if (std::ranges::none_of(level_.vehicles, &Vehicle::goal)) throw model::BadLevel("there is no goal vehicle");

    for (std::size_t index = 0; index < vehicle_count(); ++index) {
        const Vehicle& car = vehicle(index);
        const int offset = offset_of(goal.at, car.horizontal);
        if (!car.goal || car.horizontal != is_horizontal(goal.direction) || lane_cell(index, offset) != goal.at)
            continue;
        targets_.push_back({index, wrapped(index, sign_of(goal.direction) > 0 ? offset - car.length + 1 : offset)});
    }
    actions_.reserve(vehicle_count() * 2);
    for (const Direction direction : {Direction::up, Direction::down, Direction::right, Direction::left}) {
        for (std::size_t index = 0; index < vehicle_count(); ++index) {
            if (vehicle(index).horizontal == is_horizontal(direction))
                actions_.push_back(Move{index, direction}.action());
        }
    }
}

void Rules::place_walls() {
    is_wall_.resize(static_cast<std::size_t>(level_.rows) * static_cast<std::size_t>(level_.columns));
    for (const Cell wall : level_.walls) {
        if (!contains(wall)) throw model::BadLevel("the wall at " + to_string(wall) + " is off the board");
        is_wall_[index(wall)] = true;
    }
}

void Rules::check_vehicles() const {
    std::vector<const Vehicle*> owners(cell_count());
    for (std::size_t number = 0; number < vehicle_count(); ++number) {
        const Vehicle& car = vehicle(number);
        const auto fail = [&](const std::string& cause) {
            throw model::BadLevel("vehicle '" + car.name + "' " + cause);
        };
        for (std::size_t other = 0; other < number; ++other) {
            if (vehicle(other).name == car.name) fail("has the same name as another");
        }
        if (car.length < 1 || car.length > lane_length(number)) {
            fail("has length " + std::to_string(car.length) + ", but its lane takes 1 to " +
                 std::to_string(lane_length(number)));
        }
        if (!contains(car.at)) fail("starts off the board, at " + to_string(car.at));
        for (int part = 0; part < car.length; ++part) {
            const Cell cell = lane_cell(number, offset_of(car.at, car.horizontal) + part);
            if (!contains(cell)) fail("runs off the board, at " + to_string(cell));
            if (is_wall(cell)) fail("overlaps the wall at " + to_string(cell));
            if (const Vehicle* owner = owners[index(cell)])
                fail("overlaps '" + owner->name + "' at " + to_string(cell));
            owners[index(cell)] = &car;
        }
    }
}

Level Rules::level_at(const model::Position& position) const {
    Level level = level_;
    for (std::size_t index = 0; index < vehicle_count(); ++index)
        level.vehicles[index].at = lane_cell(index, position[index]);
    return level;
}

std::optional<std::size_t> Rules::vehicle_at(const model::Position& position, Cell cell) const {
    for (std::size_t index = 0; index < vehicle_count(); ++index) {
        const Vehicle& car = vehicle(index);
        if (offset_of(cell, !car.horizontal) != offset_of(car.at, !car.horizontal)) continue;
        const int part = wrapped(index, offset_of(cell, car.horizontal) - position[index]);
        if (part >= 0 && part < car.length) return index;
    }
    return std::nullopt;
}

model::Position Rules::start() const {
    model::Position position;
    for (const Vehicle& car : level_.vehicles)
        position.push_back(static_cast<model::Field>(offset_of(car.at, car.horizontal)));
    return position;
}

bool Rules::is_goal(const model::Position& position) const {
    return std::ranges::any_of(targets_, [&](Target target) { return position[target.vehicle] == target.offset; });
}

std::string Rules::action_name(Action action) const {
    const Move move = Move::of(action);
    return "move_vehicle(" + level_.vehicles.at(move.vehicle).name + ", " + compass_letter(move.direction) + ")";
}

model::Effect Rules::apply(model::Position& position, Action action) const {
    const auto [index, direction] = Move::of(action);
    if (index >= vehicle_count() || vehicle(index).horizontal != is_horizontal(direction))
        return model::Effect::illegal;
    const Cell entered = cell_ahead(index, position[index], sign_of(direction));
    if (!contains(entered) || is_wall(entered) || vehicle_at(position, entered).value_or(index) != index) {
        return model::Effect::illegal;
    }
    position[index] = static_cast<model::Field>(wrapped(index, position[index] + sign_of(direction)));
    return model::Effect::move;
}

}  // namespace puzzlescope::rushhour
