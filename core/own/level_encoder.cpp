#include "core/own/level_encoder.h"

#include <algorithm>
#include <charconv>

#include "core/formats/text/scan.h"
#include "core/model/errors.h"
#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::own {
namespace {

/// The lines that describe a level. A cell is written as y * width + x.
struct Facts {
    void add(std::string_view name, const std::vector<int>& numbers, const std::string& text = {}) {
        lines += name;
        for (const int number : numbers) append_number(number, lines += ' ');
        lines += (text.empty() ? "" : " " + on_one_line(text)) + '\n';
    }

    void add_squares(std::string_view name, std::span<const Square> squares) {
        std::vector<int> cells(squares.size());
        std::ranges::transform(squares, cells.begin(), [this](Square square) { return number_of[square]; });
        add(name, cells);
    }

    /// For a board whose positions are made of its squares.
    void add_grid(const Grid& grid) {
        number_of.resize(grid.size(), -1);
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

    std::string lines;
    std::vector<int> number_of;
    std::size_t walkers = 0;
};

void describe(Facts& facts, const snowman::Rules& rules) {
    facts.add_grid(rules.grid());
    facts.add_squares("destination", std::array{rules.destination()});
}

void describe(Facts& facts, const sokoban::Rules& rules) {
    facts.add_grid(rules.grid());
    facts.add_squares("storage", rules.storage());
    facts.walkers = 1;
    if (rules.level().finish == sokoban::Finish::on_storage) facts.add("finish", {}, "on-storage");
    if (rules.level().is_among_robots) facts.add("robots", {1});
    if (rules.level().restrictions.empty()) return;
    std::vector<int> groups;
    for (std::size_t box = 0; box < rules.box_count(); ++box) groups.push_back(static_cast<int>(rules.group_of(box)));
    facts.add("groups", groups);
    for (const sokoban::Group& group : rules.groups()) facts.add_squares("allowed", group.storage);
}

void describe(Facts& facts, const robots::Rules& rules) {
    describe(facts, rules.warehouse());
    facts.add("robots", {static_cast<int>(rules.robot_count())});
    facts.walkers = rules.robot_count();
}

void describe(Facts& facts, const rushhour::Rules& rules) {
    const rushhour::Level& level = rules.level();
    const auto number = [&](Cell cell) { return static_cast<int>(rules.index(cell)); };
    std::vector<int> walls(level.walls.size());
    std::ranges::transform(level.walls, walls.begin(), number);
    facts.add("width", {level.columns});
    facts.add("height", {level.rows});
    facts.add("walls", walls);
    facts.add("wrap", {level.wrap ? 1 : 0});
    facts.add("goal", {number(level.goal.at)}, {rushhour::compass_letter(level.goal.direction)});
    for (const rushhour::Vehicle& vehicle : level.vehicles) {
        const int lane = vehicle.horizontal ? vehicle.at.y : vehicle.at.x;
        facts.add("vehicle", {lane, vehicle.length, vehicle.horizontal ? 1 : 0, vehicle.goal ? 1 : 0}, vehicle.name);
    }
}

void describe(Facts& facts, const tiles::Rules& rules) {
    facts.add("width", {rules.width()});
    facts.add("height", {rules.height()});
    facts.add("goal", {rules.goal().begin(), rules.goal().end()});
}

void describe(Facts& facts, const jugs::Rules& rules) {
    const jugs::Level& level = rules.level();
    std::vector<int> goal(level.goal.size());
    std::ranges::transform(level.goal, goal.begin(), [](std::optional<int> amount) { return amount.value_or(-1); });
    facts.add("capacities", level.capacities);
    facts.add("goal", goal);
    if (level.goal_in_any) facts.add("wanted", {*level.goal_in_any});
}

template <class... Puzzles>
bool describe_any(Facts& facts, const model::Puzzle& puzzle) {
    const auto describe_if = [&](const auto* known) {
        if (known != nullptr) describe(facts, known->rules());
        return known != nullptr;
    };
    return (describe_if(dynamic_cast<const Puzzles*>(&puzzle)) || ...);
}

}  // namespace

LevelEncoder::LevelEncoder(const model::Puzzle& puzzle) : fields_(puzzle.start().size()) {
    Facts facts;
    facts.add("kind", {}, std::string(puzzle.kind().name));
    if (!describe_any<snowman::Puzzle, sokoban::Puzzle, rushhour::Puzzle, tiles::Puzzle, jugs::Puzzle, robots::Puzzle>(
            facts, puzzle)) {
        throw model::BadRequest(std::string(puzzle.kind().title) + " cannot be shown to a heuristic in a file");
    }
    number_of_ = std::move(facts.number_of);
    walkers_ = facts.walkers;
    facts_ = std::move(facts.lines) + "start ";
    append_position(puzzle.start(), facts_);
    facts_ += '\n';
}

void LevelEncoder::append_position(const model::Position& position, std::string& text) const {
    for (std::size_t field = 0; field < position.size(); ++field) {
        if (field > 0) text += ' ';
        append_number(number_of_.empty() ? position[field] : number_of_[position[field]], text);
    }
}

std::optional<model::Position> LevelEncoder::read_position(std::string_view text) const {
    model::Position position;
    for (const std::string_view word : formats::split(text, " ", fields_ + 1)) {
        const int number = formats::to_int(word).value_or(-1);
        const auto square = std::ranges::find(number_of_, number);
        if (number < 0 || (!number_of_.empty() && square == number_of_.end())) return std::nullopt;
        position.push_back(static_cast<model::Field>(number_of_.empty() ? number : square - number_of_.begin()));
    }
    if (position.size() != fields_) return std::nullopt;
    return position;
}

model::Position LevelEncoder::canonical(model::Position position) const {
    if (walkers_ == 0) return position;
    std::ranges::sort(std::span(position).first(walkers_));
    std::ranges::sort(std::span(position).subspan(walkers_));
    return position;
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
