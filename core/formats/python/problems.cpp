#include "core/formats/python/problems.h"

#include "core/formats/text/scan.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::formats::python {
namespace {

/// The course's cells leave out the outer wall; ours count it.
Cell within_walls(Cell cell) {
    return {cell.x + 1, cell.y + 1};
}

/// The walls and floor of a call, on which its pieces are then drawn.
class Room {
public:
    explicit Room(const Arguments& arguments)
        : width_(arguments["width"].number("width")), height_(arguments["height"].number("height")) {
        if (std::min(width_, height_) < 1) throw model::BadLevel("the width and the height must be 1 or more");
        if (std::max(width_, height_) + 2 > model::limits::board_side) {
            throw model::BadLevel("the board, with its outer wall, is past the limit of 250x250");
        }
        const auto width = static_cast<std::size_t>(width_);
        rows.assign(static_cast<std::size_t>(height_) + 2, '#' + std::string(width, ' ') + '#');
        rows.front() = rows.back() = std::string(width + 2, '#');
        for (const Value& obstacle : arguments["obstacles"].items("obstacles")) {
            if (const Cell cell = obstacle.cell("an obstacle"); contains(cell))
                letter_at(rows, within_walls(cell)) = '#';
        }
    }

    /// Replaces each letter of `under` with the one at its place in `drawn`. Anything else there is a fault.
    Cell draw(const Value& place, const std::string& what, std::string_view under, std::string_view drawn) {
        const Cell cell = place.cell(what);
        const std::string where = what + " at (" + std::to_string(cell.x) + ", " + std::to_string(cell.y) + ")";
        if (!contains(cell)) throw model::BadLevel(where + " is off the board");
        char& letter = letter_at(rows, within_walls(cell));
        if (!is_among(letter, under)) {
            throw model::BadLevel(where + (letter == '#' ? " is on an obstacle" : " is on another piece"));
        }
        letter = drawn[under.find(letter)];
        return within_walls(cell);
    }

    std::vector<std::string> rows;

private:
    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < width_ && cell.y < height_;
    }

    int width_;
    int height_;
};

std::vector<sokoban::Restriction> restrictions_from(const Arguments& arguments) {
    std::vector<sokoban::Restriction> restrictions;
    for (const Value& allowed : arguments["restrictions"].items("restrictions")) {
        std::vector<Cell>& storage = restrictions.emplace_back().storage;
        for (const Value& cell : allowed.items("a restriction"))
            storage.push_back(within_walls(cell.cell("an allowed cell")));
    }
    for (const auto& [place, index] : arguments["boxes"].entries("boxes")) {
        const auto number = static_cast<std::size_t>(index.number("a box's restriction"));
        if (number >= restrictions.size()) {
            throw model::BadLevel("a box has restriction " + index.text("") + ", but there are only " +
                                  std::to_string(restrictions.size()) + ", counted from 0");
        }
        restrictions[number].boxes.push_back(within_walls(place.cell("a box")));
    }
    if (arguments.has("box_colours")) {
        for (const auto& [index, colour] : arguments["box_colours"].entries("box_colours")) {
            const auto number = static_cast<std::size_t>(index.number("a colour's key"));
            if (number < restrictions.size()) restrictions[number].colour = colour.text("a colour");
        }
    }
    std::erase_if(restrictions, [](const sokoban::Restriction& restriction) { return restriction.boxes.empty(); });
    return restrictions;
}

/// Empty unless the call has them in a tuple, as the course does in the years with several robots.
std::vector<Value> listed_robots(const Arguments& arguments) {
    if (!arguments.has("robot") || !arguments["robot"].is_list()) return {};
    std::vector<Value> listed = arguments["robot"].items("the robots");
    return !listed.empty() && listed.front().is_list() ? listed : std::vector<Value>();
}

Room stocked_room(model::Level& level, const Arguments& arguments) {
    Room room(arguments);
    for (const Value& place : arguments["storage"].items("storage")) {
        const Cell cell = room.draw(place, "storage", " .#", "..#");
        if (letter_at(room.rows, cell) != '#') continue;
        level.warnings.push_back({0, "the storage at " + to_string(cell) + " is on an obstacle, and is dropped"});
    }
    for (const Value& place : arguments["boxes"].items("boxes")) room.draw(place, "a box", " .$*", "$*$*");
    return room;
}

}  // namespace

void read_snowman(model::Level& level, const Arguments& arguments) {
    constexpr std::string_view piles = "bmsABCG";
    Room room(arguments);
    const Cell destination = room.draw(arguments["destination"], "the destination", " ", " ");
    for (const auto& [place, code] : arguments["snowballs"].entries("snowballs")) {
        const auto index = static_cast<std::size_t>(code.number("a snowball's code"));
        if (index >= piles.size()) throw model::BadLevel("a snowball's code must be from 0 to 6");
        room.draw(place, "a snowball", " bmsABCG", std::string(8, piles[index]));
    }
    room.draw(arguments["robot"], "the robot", " ", "?");
    level.puzzle = std::make_shared<snowman::Puzzle>(snowman::Level{room.rows, destination});
}

void read_sokoban(model::Level& level, const Arguments& arguments) {
    Room room = stocked_room(level, arguments);
    const std::vector<Value> listed = listed_robots(arguments);
    room.draw(listed.empty() ? arguments["robot"] : listed.front(), "the robot", " .", "@+");
    sokoban::Level board{.board = room.rows, .is_among_robots = !listed.empty()};
    if (arguments.has("restrictions")) board.restrictions = restrictions_from(arguments);
    level.puzzle = std::make_shared<sokoban::Puzzle>(std::move(board));
}

std::size_t count_listed_robots(const Arguments& arguments) {
    return listed_robots(arguments).size();
}

void read_robots(model::Level& level, const Arguments& arguments) {
    Room room = stocked_room(level, arguments);
    std::vector<Cell> order;
    for (const Value& place : listed_robots(arguments)) order.push_back(room.draw(place, "a robot", " .", "@+"));
    level.puzzle = std::make_shared<robots::Puzzle>(robots::Level{room.rows, order});
}

void read_rush_hour(model::Level& level, const Arguments& arguments) {
    const Cell size = arguments["board_size"].cell("board_size");
    const std::size_t direction = std::string_view("NESW").find(arguments["goal_direction"].text("goal_direction"));
    if (direction == std::string_view::npos || arguments["goal_direction"].text("").size() != 1) {
        throw model::BadLevel("goal_direction must be 'N', 'E', 'S' or 'W'");
    }
    rushhour::Level board{
        size.x, size.y, true, {arguments["goal_entrance"].cell("goal_entrance"), directions[direction]}};
    for (const Value& vehicle : arguments["vehicle_list"].items("vehicle_list")) {
        const std::vector<Value> parts = vehicle.items("a vehicle");
        if (parts.size() != 5)
            throw model::BadLevel("a vehicle must be [name, (x, y), length, is_horizontal, is_goal]");
        board.vehicles.push_back({parts[0].text("a vehicle's name"), parts[1].cell("a vehicle's place"),
                                  parts[2].number("a vehicle's length"), parts[3].number("is_horizontal") != 0,
                                  parts[4].number("is_goal") != 0});
    }
    level.puzzle = std::make_shared<rushhour::Puzzle>(std::move(board));
}

}  // namespace puzzlescope::formats::python
