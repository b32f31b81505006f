#include "core/own/check/boards.h"

#include "core/model/errors.h"
#include "core/own/check/steps.h"
#include "core/puzzles/common/generator/context.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::check {
namespace {

using Chance = generator::Context;

/// `make` may give null, or throw BadLevel, for a board that did not come out.
Boards collect(std::uint64_t seed, std::size_t count, const std::function<model::PuzzlePtr(Chance&)>& make) {
    Chance chance(0, 1, seed, {});
    Boards boards;
    while (boards.size() < count) {
        try {
            if (model::PuzzlePtr board = make(chance)) boards.push_back(std::move(board));
        } catch (const model::BadLevel&) {
            continue;
        }
    }
    return boards;
}

rushhour::Vehicle random_vehicle(Chance& chance, const rushhour::Level& level) {
    rushhour::Vehicle vehicle{"v" + std::to_string(level.vehicles.size()), {}};
    vehicle.at.x = chance.below(level.columns);
    vehicle.at.y = chance.below(level.rows);
    vehicle.horizontal = chance.one_in(2);
    // Vehicles that share a lane can change places, which is where keys go wrong.
    if (!level.vehicles.empty() && chance.one_in(3)) {
        const rushhour::Vehicle& other = chance.any_of(level.vehicles);
        vehicle.horizontal = other.horizontal;
        (other.horizontal ? vehicle.at.y : vehicle.at.x) = other.horizontal ? other.at.y : other.at.x;
    }
    const int longest = std::min(4, (vehicle.horizontal ? level.columns : level.rows) - 1);
    vehicle.length = chance.one_in(8) ? 1 : chance.between(2, longest);
    vehicle.goal = level.vehicles.empty() || chance.one_in(4);
    return vehicle;
}

model::PuzzlePtr random_traffic(Chance& chance) {
    // On a board this large a key that runs its numbers together cannot tell 1 and 11 from 11 and 1.
    const bool is_large = chance.one_in(12);
    rushhour::Level level{.wrap = true};
    level.rows = is_large ? 12 : chance.between(3, 7);
    level.columns = is_large ? 12 : chance.between(3, 7);
    for (int wanted = is_large ? 2 : chance.between(1, 4); wanted > 0; --wanted) {
        level.vehicles.push_back(random_vehicle(chance, level));
    }
    // The goal lies in some vehicle's lane, and mostly along it.
    const rushhour::Vehicle& near = chance.one_in(4) ? chance.any_of(level.vehicles) : level.vehicles.front();
    level.goal.at = near.at;
    (near.horizontal ? level.goal.at.x : level.goal.at.y) = chance.below(near.horizontal ? level.columns : level.rows);
    level.goal.direction = chance.any_of(directions);
    if (is_horizontal(level.goal.direction) != near.horizontal && !chance.one_in(3)) {
        level.goal.direction = clockwise(level.goal.direction);
    }
    std::swap(level.vehicles.front(), chance.any_of(level.vehicles));  // The goal car is not always the first.
    return std::make_shared<rushhour::Puzzle>(level);
}

/// Floor with a few walls on it.
struct Room {
    Room(Chance& chance, int least_side, int most_side, bool has_outer_wall) {
        const int margin = has_outer_wall ? 1 : 0;
        const int width = chance.between(least_side, most_side);
        const int height = chance.between(least_side, most_side);
        const int rows = height + 2 * margin;
        const int columns = width + 2 * margin;
        board.assign(static_cast<std::size_t>(rows), std::string(static_cast<std::size_t>(columns), '#'));
        for (int y = margin; y < height + margin; ++y) {
            for (int x = margin; x < width + margin; ++x) {
                if (chance.one_in(8)) continue;
                letter_at(board, {x, y}) = ' ';
                floor.push_back({x, y});
            }
        }
    }

    /// Different cells of the floor. Throws BadLevel if it has too few.
    std::vector<Cell> pick(Chance& chance, int count) const {
        if (count > std::ssize(floor)) throw model::BadLevel("the room is too small");
        std::vector<Cell> cells = floor;
        for (std::size_t index = 0; index < static_cast<std::size_t>(count); ++index) {
            std::swap(cells[index], cells[index + chance.below(cells.size() - index)]);
        }
        cells.resize(static_cast<std::size_t>(count));
        return cells;
    }

    std::vector<std::string> board;
    std::vector<Cell> floor;
};

/// Walks the first robot backwards, and mostly pulls the box behind it. `pieces` has the robots, then the boxes.
void scramble(Chance& chance, const Room& room, std::vector<Cell>& pieces, int robots, int steps) {
    for (; steps > 0; --steps) {
        const Direction direction = chance.any_of(directions);
        const Cell next = ahead(pieces.front(), direction);
        if (std::ranges::count(room.floor, next) == 0 || std::ranges::count(pieces, next) > 0) continue;
        const auto behind = std::find(pieces.begin() + robots, pieces.end(), ahead(pieces.front(), direction, -1));
        if (behind != pieces.end() && !chance.one_in(5)) *behind = pieces.front();
        pieces.front() = next;
    }
}

model::PuzzlePtr random_warehouse(Chance& chance, const WarehouseStyle& style) {
    Room room(chance, style.least_side, style.most_side, style.has_outer_wall);
    const int robots = chance.between(1, std::max(style.most_robots, 1));
    const int boxes = chance.between(1, style.most_boxes);
    const bool ends_on_storage = style.finish == sokoban::Finish::on_storage;

    // At the goal: the robots, the boxes on their storage, and perhaps a spare cell of storage.
    const int piece_count = robots + boxes;
    std::vector<Cell> pieces = room.pick(chance, piece_count + (chance.one_in(3) ? 1 : 0));
    std::vector<Cell> storage(pieces.begin() + robots, pieces.end());
    if (ends_on_storage) storage.push_back(pieces.front());
    pieces.resize(static_cast<std::size_t>(piece_count));
    if (style.has_any_position && chance.one_in(2)) {
        pieces = room.pick(chance, piece_count);
    } else {
        scramble(chance, room, pieces, robots, style.has_any_position ? chance.below(12) : chance.between(30, 200));
    }

    for (const Cell cell : storage) letter_at(room.board, cell) = '.';
    std::vector<sokoban::Restriction> restrictions;
    const bool is_restricted = style.has_restrictions && !chance.one_in(3);
    for (int piece = 0; const Cell cell : pieces) {
        const int box = piece++ - robots;
        char& letter = letter_at(room.board, cell);
        letter = (box < 0 ? "@+" : "$*")[letter == '.' ? 1 : 0];
        if (box < 0 || !is_restricted) continue;
        restrictions.push_back({{cell}, {storage[static_cast<std::size_t>(box)]}});
        if (chance.one_in(3)) restrictions.back().storage.push_back(chance.any_of(storage));
    }
    if (style.most_robots > 0) return std::make_shared<robots::Puzzle>(robots::Level{room.board});
    return std::make_shared<sokoban::Puzzle>(sokoban::Level{room.board, restrictions, style.finish});
}

model::PuzzlePtr random_snowfield(Chance& chance) {
    Room room(chance, 4, 6, true);
    static constexpr std::array<std::string_view, 6> piles{"?bms", "?bms", "?bms", "?As", "?bB", "?Cm"};
    const std::string_view letters = chance.any_of(piles);
    const std::vector<Cell> cells = room.pick(chance, static_cast<int>(letters.size()));
    for (std::size_t piece = 0; piece < letters.size(); ++piece) letter_at(room.board, cells[piece]) = letters[piece];
    const Cell destination = chance.one_in(2) ? cells[1] : chance.any_of(room.floor);
    return std::make_shared<snowman::Puzzle>(snowman::Level{room.board, destination});
}

}  // namespace

Boards rush_hour_boards(std::uint64_t seed, std::size_t count) {
    return collect(seed, count, random_traffic);
}

Boards warehouse_boards(std::uint64_t seed, std::size_t count, const WarehouseStyle& style) {
    return collect(seed, count, [&](Chance& chance) { return random_warehouse(chance, style); });
}

Boards snowman_boards(std::uint64_t seed, std::size_t count) {
    return collect(seed, count, random_snowfield);
}

Boards solvable_among(const Boards& boards, std::size_t count) {
    Boards solvable;
    for (const model::PuzzlePtr& board : boards) {
        if (solvable.size() == count) break;
        if (shortest_plan(board).plan.value_or(Plan()).size() >= 2) solvable.push_back(board);
    }
    return solvable;
}

}  // namespace puzzlescope::check
