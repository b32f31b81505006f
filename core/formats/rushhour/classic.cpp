#include "core/formats/rushhour/classic.h"

#include <algorithm>

#include "core/formats/text/scan.h"
#include "core/formats/trial.h"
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

/// X; else A, if it is horizontal; else the first of R, P and the car in the exit's row that could leave. May be null.
const Vehicle* usual_car(const rushhour::Level& board) {
    if (const Vehicle* x = car_named(board, "X")) return x;
    if (const Vehicle* a = car_named(board, "A"); a != nullptr && a->horizontal) return a;
    for (const char* name : {"R", "red", "P"}) {
        if (const Vehicle* car = car_named(board, name); car != nullptr && could_leave(board, *car)) return car;
    }
    const auto car = std::ranges::find_if(
        board.vehicles, [&](const Vehicle& each) { return is_in_exit_row(board, each) && could_leave(board, each); });
    return car == board.vehicles.end() ? nullptr : &*car;
}

std::size_t number_of_car(const rushhour::Level& board, const Vehicle& car) {
    return static_cast<std::size_t>(&car - board.vehicles.data());
}

/// A car that may be the goal car in place of the usual one.
struct Rival {
    const Vehicle* car;
    std::string reason;
    int oddity;
};

/// Empty if nothing in its name points to it.
std::string reason_in_name(const Vehicle& car) {
    if (is_red(car)) return car.name + " may be the red car";
    if (equal_in_any_case(car.name, "A")) return "X may be an ordinary car, and " + car.name + " the goal car";
    return car.name == "P" ? "P may stand for the primary car" : "";
}

/// The less likely the usual car is, the less it takes to be its rival. `usual` may be null.
std::vector<Rival> rivals_of(const rushhour::Level& board, const Vehicle* usual) {
    // With so many vehicles, their letters reach X in the ordinary way.
    constexpr std::size_t letters_up_to_x = 24;
    const bool has_way_to_go =
        usual != nullptr && could_leave(board, *usual) && usual->at.x + usual->length < board.columns;
    const bool is_likely = has_way_to_go && is_in_exit_row(board, *usual);
    const bool is_surely_x =
        is_likely && equal_in_any_case(usual->name, "X") && board.vehicles.size() < letters_up_to_x;
    std::vector<Rival> rivals;
    for (const Vehicle& car : board.vehicles) {
        if (&car == usual || is_surely_x || !could_leave(board, car)) continue;
        const bool is_in_row = is_in_exit_row(board, car);
        if (std::string reason = reason_in_name(car); !reason.empty()) {
            if (!is_likely || (car.length == 2 && car.name != "P"))
                rivals.push_back({&car, std::move(reason), is_in_row ? 0 : 1});
        } else if (is_in_row && !is_likely) {
            rivals.push_back({&car, car.name + " is in the row where the exit usually is", 2});
        } else if (!has_way_to_go) {
            rivals.push_back({&car, car.name + " may be the goal car, as it has a way to go", 3});
        }
    }
    return rivals;
}

/// Those that pass the trial.
std::vector<Rival> tried_rivals(const rushhour::Level& board, const Vehicle* usual, const Choices& choices) {
    const std::vector<Rival> rivals = rivals_of(board, usual);
    std::vector<Guess> guesses;
    for (const Rival& rival : rivals) {
        const auto read = [&] {
            model::Level level;
            send_out(level, board, number_of_car(board, *rival.car), Direction::right);
            return std::vector{level.puzzle};
        };
        guesses.push_back({read, rival.oddity});
    }
    std::vector<Rival> passed;
    for (const std::size_t place : try_guesses(guesses, choices.levels_in_file)) passed.push_back(rivals[place]);
    return passed;
}

/// The usual car, and then the others that could get out. A lone rival has its reason; several are a doubt on the
/// first.
std::vector<model::Assumption::Reading> cars_on_offer(const rushhour::Level& board, const Vehicle* usual,
                                                      const std::vector<Rival>& rivals) {
    std::vector<model::Assumption::Reading> readings;
    if (usual != nullptr)
        readings.push_back(
            {usual->name, usual->name, rivals.size() > 1 ? "several other cars may be the goal car" : ""});
    for (const Vehicle& car : board.vehicles) {
        const bool is_suggested = rivals.size() == 1 && rivals.front().car == &car;
        if (&car != usual && could_leave(board, car))
            readings.push_back({car.name, car.name, is_suggested ? rivals.front().reason : ""});
    }
    return readings;
}

[[noreturn]] void fail_to_choose(const std::string& cause, const std::vector<Rival>& rivals) {
    throw model::BadLevel(cause + "; name it with " +
                          (rivals.size() == 1 ? as_typed("goal-car", rivals.front().car->name) : "--goal-car"));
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
    const bool is_chosen = !choices.goal_car.empty();
    const Vehicle* usual = usual_car(board);
    const std::vector<Rival> rivals = is_chosen ? std::vector<Rival>() : tried_rivals(board, usual, choices);
    const Vehicle* car = is_chosen ? car_named(board, choices.goal_car) : usual;
    if (car == nullptr && is_chosen) {
        throw model::BadLevel("there is no car " + in_quotes(choices.goal_car) + " to be the goal car");
    }
    if (car == nullptr) fail_to_choose("there is no goal car, which would be a horizontal X or A", rivals);
    if (!is_chosen && !car->horizontal) {
        fail_to_choose("the goal car, " + car->name + ", is vertical, so it cannot leave to the right", rivals);
    }
    const std::string text = is_chosen ? "The goal car is " + car->name + ", as chosen."
                                       : "No goal car is marked, so it is assumed to be " + car->name + ".";
    level.assumptions.push_back({text, "goal-car", car->name, cars_on_offer(board, usual, rivals), is_chosen});
    const auto vehicle = number_of_car(board, *car);
    send_out(level, std::move(board), vehicle);
}

}  // namespace puzzlescope::formats
