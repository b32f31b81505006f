#include "core/formats/rushhour/classic.h"

#include <algorithm>

#include "core/formats/text/scan.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {
namespace {

using rushhour::Vehicle;

const Vehicle* car_named(const rushhour::Level& board, std::string_view name) {
    auto car = std::ranges::find(board.vehicles, name, &Vehicle::name);
    if (car == board.vehicles.end()) {
        car = std::ranges::find_if(board.vehicles,
                                   [&](const Vehicle& each) { return equal_in_any_case(each.name, name); });
    }
    return car == board.vehicles.end() ? nullptr : &*car;
}

/// Nothing that must stay in its row lies between the car and the right edge.
bool could_leave(const rushhour::Level& board, const Vehicle& car) {
    const auto is_ahead = [&](Cell cell) { return cell.y == car.at.y && cell.x > car.at.x; };
    return car.horizontal && std::ranges::none_of(board.walls, is_ahead) &&
           std::ranges::none_of(board.vehicles,
                                [&](const Vehicle& other) { return other.horizontal && is_ahead(other.at); });
}

/// The third row of six, and the middle one of any other number.
bool is_in_exit_row(const rushhour::Level& board, const Vehicle& car) {
    return car.at.y == (board.rows - 1) / 2;
}

bool is_red(const Vehicle& car) {
    return equal_in_any_case(car.name, "R") || equal_in_any_case(car.name, "red");
}

/// Why this car, and not the usual one, may be the goal car; empty if nothing points to it. `usual` may be null.
std::string reason_to_prefer(const rushhour::Level& board, const Vehicle& car, const Vehicle* usual) {
    // With so many vehicles, their letters reach X in the ordinary way.
    constexpr std::size_t letters_up_to_x = 24;
    const bool is_plausible = usual != nullptr && could_leave(board, *usual) && is_in_exit_row(board, *usual) &&
                              usual->at.x + usual->length < board.columns;
    const bool is_usual_x = usual != nullptr && equal_in_any_case(usual->name, "X");
    if (is_red(car) && (!is_plausible || (!is_usual_x && car.length == 2))) return car.name + " may be the red car";
    if (equal_in_any_case(car.name, "A") && is_usual_x && (!is_plausible || board.vehicles.size() >= letters_up_to_x)) {
        return usual->name + " may be an ordinary car, and " + car.name + " the goal car";
    }
    if (is_plausible) return {};
    if (car.name == "P") return "P may stand for the primary car";
    return is_in_exit_row(board, car) ? car.name + " is in the row where the exit usually is" : "";
}

/// The cars that could get out, those that something points to first.
std::vector<model::Assumption::Reading> other_cars(const rushhour::Level& board, const Vehicle* usual) {
    std::vector<model::Assumption::Reading> readings;
    for (const Vehicle& car : board.vehicles) {
        if (&car == usual || !could_leave(board, car)) continue;
        readings.insert(is_red(car) ? readings.begin() : readings.end(),
                        {car.name, car.name, reason_to_prefer(board, car, usual)});
    }
    std::stable_partition(readings.begin(), readings.end(),
                          [](const auto& reading) { return !reading.reason.empty(); });
    return readings;
}

[[noreturn]] void fail_to_choose(const std::string& cause, const std::vector<model::Assumption::Reading>& others) {
    throw model::BadLevel(cause + "; name it with " +
                          as_typed("goal-car", others.empty() ? "NAME" : others.front().value));
}

}  // namespace

void send_out(model::Level& level, rushhour::Level board, std::size_t vehicle, Direction edge) {
    Vehicle& car = board.vehicles[vehicle];
    car.goal = true;
    board.goal = {car.at, edge};
    if (is_horizontal(edge)) board.goal.at.x = edge == Direction::left ? 0 : board.columns - 1;
    if (!is_horizontal(edge)) board.goal.at.y = edge == Direction::up ? 0 : board.rows - 1;
    level.puzzle = std::make_shared<rushhour::Puzzle>(std::move(board));
}

void send_out(model::Level& level, rushhour::Level board, std::size_t vehicle) {
    const bool horizontal = board.vehicles[vehicle].horizontal;
    send_out(level, std::move(board), vehicle, horizontal ? Direction::right : Direction::down);
    level.assumptions.push_back({std::string("No exit is marked, so it is assumed to be ") +
                                 (horizontal ? "to the right of the goal car." : "below the goal car.")});
}

void send_out_usual_car(model::Level& level, rushhour::Level board, const Choices& choices) {
    const Vehicle* usual = car_named(board, "X");
    const bool has_x = usual != nullptr;
    if (!has_x) usual = car_named(board, "A");
    if (usual != nullptr && !usual->horizontal && !has_x) usual = nullptr;
    std::vector<model::Assumption::Reading> readings = other_cars(board, usual);
    if (usual != nullptr) {
        readings.insert(readings.begin(), {usual->name, usual->name});
    } else if (!readings.empty() && !readings.front().reason.empty()) {
        usual = car_named(board, readings.front().value);
        readings.front().reason.clear();
    }

    const bool is_chosen = !choices.goal_car.empty();
    const Vehicle* car = is_chosen ? car_named(board, choices.goal_car) : usual;
    if (car == nullptr && is_chosen) {
        throw model::BadLevel("there is no car " + in_quotes(choices.goal_car) + " to be the goal car");
    }
    if (car == nullptr) fail_to_choose("there is no goal car, which would be a horizontal X or A", readings);
    if (!is_chosen && !car->horizontal) {
        fail_to_choose("the goal car, " + car->name + ", is vertical, so it cannot leave to the right",
                       {readings[std::min<std::size_t>(1, readings.size() - 1)]});
    }
    const std::string text = is_chosen ? "The goal car is " + car->name + ", as chosen."
                                       : "No goal car is marked, so it is assumed to be " + car->name + ".";
    level.assumptions.push_back({text, "goal-car", car->name, std::move(readings), is_chosen});
    const auto vehicle = static_cast<std::size_t>(car - board.vehicles.data());
    send_out(level, std::move(board), vehicle);
}

}  // namespace puzzlescope::formats
