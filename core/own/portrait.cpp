#include "core/own/portrait.h"

#include <algorithm>
#include <charconv>

#include "core/model/errors.h"
#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::own {
namespace {

/// A portrait in the making. A cell is written as y * width + x.
struct Sketch {
    void add(std::string_view name, const std::vector<int>& numbers, const std::string& text = {}) {
        facts += name;
        for (const int number : numbers) append_number(number, facts += ' ');
        facts += (text.empty() ? "" : " " + on_one_line(text)) + '\n';
    }

    void add_squares(std::string_view name, std::span<const Square> squares) {
        std::vector<int> cells(squares.size());
        std::ranges::transform(squares, cells.begin(), [this](Square square) { return number_of[square]; });
        add(name, cells);
    }

    /// For a board whose positions are made of its squares.
    void add_grid(const Grid& grid) {
        number_of.resize(grid.size());
        std::vector<int> walls;
        for (int y = 0; y < grid.height(); ++y) {
            for (int x = 0; x < grid.width(); ++x) {
                number_of[grid.square({x, y})] = y * grid.width() + x;
                if (!grid.is_floor(grid.square({x, y}))) walls.push_back(y * grid.width() + x);
            }
        }
        add("width", {grid.width()});
        add("height", {grid.height()});
        add("walls", walls);
    }

    std::string facts;
    std::vector<int> number_of;
};

void draw(Sketch& sketch, const snowman::Rules& rules) {
    sketch.add_grid(rules.grid());
    sketch.add_squares("destination", std::array{rules.destination()});
}

void draw(Sketch& sketch, const sokoban::Rules& rules) {
    sketch.add_grid(rules.grid());
    sketch.add_squares("storage", rules.storage());
    if (rules.level().finish == sokoban::Finish::on_storage) sketch.add("finish", {}, "on-storage");
    if (rules.level().is_among_robots) sketch.add("robots", {1});
    if (rules.level().restrictions.empty()) return;
    std::vector<int> groups;
    for (std::size_t box = 0; box < rules.box_count(); ++box) groups.push_back(static_cast<int>(rules.group_of(box)));
    sketch.add("groups", groups);
    for (const sokoban::Group& group : rules.groups()) sketch.add_squares("allowed", group.storage);
}

void draw(Sketch& sketch, const robots::Rules& rules) {
    draw(sketch, rules.warehouse());
    sketch.add("robots", {static_cast<int>(rules.robot_count())});
}

void draw(Sketch& sketch, const rushhour::Rules& rules) {
    const rushhour::Level& level = rules.level();
    const auto number = [&](Cell cell) { return static_cast<int>(rules.index(cell)); };
    std::vector<int> walls(level.walls.size());
    std::ranges::transform(level.walls, walls.begin(), number);
    sketch.add("width", {level.columns});
    sketch.add("height", {level.rows});
    sketch.add("walls", walls);
    sketch.add("wrap", {level.wrap ? 1 : 0});
    sketch.add("goal", {number(level.goal.at)}, {rushhour::compass_letter(level.goal.direction)});
    for (const rushhour::Vehicle& vehicle : level.vehicles) {
        const int lane = vehicle.horizontal ? vehicle.at.y : vehicle.at.x;
        sketch.add("vehicle", {lane, vehicle.length, vehicle.horizontal ? 1 : 0, vehicle.goal ? 1 : 0}, vehicle.name);
    }
}

void draw(Sketch& sketch, const tiles::Rules& rules) {
    sketch.add("width", {rules.width()});
    sketch.add("height", {rules.height()});
    sketch.add("goal", {rules.goal().begin(), rules.goal().end()});
}

void draw(Sketch& sketch, const jugs::Rules& rules) {
    const jugs::Level& level = rules.level();
    std::vector<int> goal(level.goal.size());
    std::ranges::transform(level.goal, goal.begin(), [](std::optional<int> amount) { return amount.value_or(-1); });
    sketch.add("capacities", level.capacities);
    sketch.add("goal", goal);
    if (level.goal_in_any) sketch.add("wanted", {*level.goal_in_any});
}

template <class... Puzzles>
bool draw_any(Sketch& sketch, const model::Puzzle& puzzle) {
    const auto draw_if = [&](const auto* known) {
        if (known != nullptr) draw(sketch, known->rules());
        return known != nullptr;
    };
    return (draw_if(dynamic_cast<const Puzzles*>(&puzzle)) || ...);
}

}  // namespace

Portrait::Portrait(const model::Puzzle& puzzle) {
    Sketch sketch;
    sketch.add("kind", {}, std::string(puzzle.kind().name));
    if (!draw_any<snowman::Puzzle, sokoban::Puzzle, rushhour::Puzzle, tiles::Puzzle, jugs::Puzzle, robots::Puzzle>(
            sketch, puzzle)) {
        throw model::BadRequest(std::string(puzzle.kind().title) + " cannot be shown to a heuristic in a file");
    }
    facts_ = std::move(sketch.facts);
    number_of_ = std::move(sketch.number_of);
}

void Portrait::append_position(const model::Position& position, std::string& text) const {
    for (std::size_t field = 0; field < position.size(); ++field) {
        if (field > 0) text += ' ';
        append_number(number_of_.empty() ? position[field] : number_of_[position[field]], text);
    }
}

void append_number(int number, std::string& text) {
    std::array<char, 12> digits{};
    text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

std::string on_one_line(std::string text) {
    std::ranges::replace_if(
        text, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return text;
}

}  // namespace puzzlescope::own
