#include "core/own/check/smaller_levels.h"

#include "core/model/errors.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::check {
namespace {

/// A row or a column that is taken out.
struct Cut {
    bool is_row;
    int at;

    [[nodiscard]] bool holds(Cell cell) const { return (is_row ? cell.y : cell.x) == at; }
    [[nodiscard]] Cell moved(Cell cell) const {
        int& along = is_row ? cell.y : cell.x;
        along -= along > at ? 1 : 0;
        return cell;
    }
};

std::vector<Cut> cuts_of(int width, int height, int margin) {
    std::vector<Cut> cuts;
    for (int y = height - 1 - margin; y >= margin; --y) cuts.push_back({true, y});
    for (int x = width - 1 - margin; x >= margin; --x) cuts.push_back({false, x});
    return cuts;
}

std::vector<rushhour::Level> smaller_traffic(const rushhour::Level& level) {
    std::vector<rushhour::Level> smaller;
    for (std::size_t index = 0; index < level.vehicles.size() && level.vehicles.size() > 1; ++index) {
        std::vector<rushhour::Vehicle>& rest = smaller.emplace_back(level).vehicles;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(index));
        if (std::ranges::none_of(rest, &rushhour::Vehicle::goal)) rest.front().goal = true;
    }
    for (const Cut cut : cuts_of(level.columns, level.rows, 0)) {
        rushhour::Level& less = smaller.emplace_back(level);
        --(cut.is_row ? less.rows : less.columns);
        const auto place = [&](Cell& cell) {
            cell = cut.moved(cell);
            cell = {std::min(cell.x, less.columns - 1), std::min(cell.y, less.rows - 1)};
        };
        place(less.goal.at);
        for (rushhour::Vehicle& vehicle : less.vehicles) place(vehicle.at);
    }
    for (std::size_t index = 0; index < level.vehicles.size(); ++index) {
        // Not down to 1, which would pass an ordinary fault off as one of an odd board.
        if (level.vehicles[index].length > 2) --smaller.emplace_back(level).vehicles[index].length;
        if (level.vehicles[index].goal) smaller.emplace_back(level).vehicles[index].goal = false;
    }
    // These are no smaller, but plainer: a fault is best shown without oddities that it does not need.
    for (std::size_t index = 0; index < level.vehicles.size(); ++index) {
        if (level.vehicles[index].length == 1) smaller.emplace_back(level).vehicles[index].length = 2;
    }
    const auto heads_along = [&](const rushhour::Vehicle& vehicle) {
        return vehicle.goal && vehicle.horizontal == is_horizontal(level.goal.direction);
    };
    if (std::ranges::none_of(level.vehicles, heads_along)) {
        smaller.emplace_back(level).goal.direction = clockwise(level.goal.direction);
    }
    return smaller;
}

// What each puzzle's level keeps beside its letters, after a cut or a change of letters.

void follow_cut(sokoban::Level& level, Cut cut) {
    for (sokoban::Restriction& restriction : level.restrictions) {
        for (std::vector<Cell>* cells : {&restriction.boxes, &restriction.storage}) {
            std::erase_if(*cells, [&](Cell cell) { return cut.holds(cell); });
            for (Cell& cell : *cells) cell = cut.moved(cell);
        }
    }
}
void follow_cut(robots::Level& /*level*/, Cut /*cut*/) {}
void follow_cut(snowman::Level& level, Cut cut) {
    level.destination = cut.moved(*level.destination);
}

/// Says whether the level is still one that a course could set.
bool tidy(sokoban::Level& level) {
    const auto shows = [&](Cell cell, std::string_view letters) {
        return letters.find(letter_at(level.board, cell)) != std::string_view::npos;
    };
    for (sokoban::Restriction& restriction : level.restrictions) {
        std::erase_if(restriction.boxes, [&](Cell cell) { return !shows(cell, "$*"); });
        std::erase_if(restriction.storage, [&](Cell cell) { return !shows(cell, ".*+"); });
    }
    std::erase_if(level.restrictions, [](const sokoban::Restriction& each) { return each.boxes.empty(); });
    const bool has_homeless =
        std::ranges::any_of(level.restrictions, [](const auto& each) { return each.storage.empty(); });
    return !has_homeless && !find_letters(level.board, "$*").empty();
}
bool tidy(robots::Level& level) {
    level.robots.clear();
    return !find_letters(level.board, "$*").empty();
}
bool tidy(snowman::Level& /*level*/) {
    return true;
}

template <class Level>
std::vector<Level> smaller_rooms(const Level& level, int margin) {
    const int height = static_cast<int>(level.board.size());
    const int width = static_cast<int>(std::ranges::max(level.board, {}, &std::string::size).size());
    Level whole = level;
    for (std::string& row : whole.board) row.resize(static_cast<std::size_t>(width), '#');

    std::vector<Level> smaller;
    for (const Cut cut : cuts_of(width, height, margin)) {
        Level& less = smaller.emplace_back(whole);
        if (cut.is_row) less.board.erase(less.board.begin() + cut.at);
        for (std::string& row : less.board) row.erase(static_cast<std::size_t>(cut.is_row ? width : cut.at), 1);
        follow_cut(less, cut);
    }
    // Each letter with one thing taken off it: a box, a robot, storage, a wall.
    for (const std::string_view change : {"* ", "$ ", "*.", "@ ", "+.", ". ", "*$", "+@", "# "}) {
        for (const Cell cell : find_letters(whole.board, change.substr(0, 1))) {
            const bool is_inside =
                cell.x >= margin && cell.y >= margin && cell.x < width - margin && cell.y < height - margin;
            if (is_inside) letter_at(smaller.emplace_back(whole).board, cell) = change[1];
        }
    }
    // A level that has just enough storage stays solvable if a box goes with a cell of it.
    for (const Cell box : find_letters(whole.board, "$")) {
        for (const Cell storage : find_letters(whole.board, ".")) {
            std::vector<std::string>& board = smaller.emplace_back(whole).board;
            letter_at(board, box) = letter_at(board, storage) = ' ';
        }
    }
    std::vector<Level> sound;
    for (Level& less : smaller) {
        if (tidy(less)) sound.push_back(std::move(less));
    }
    return sound;
}

template <class Puzzle>
void add_smaller(const model::Puzzle& any, int margin, std::vector<model::PuzzlePtr>& found) {
    const auto* puzzle = dynamic_cast<const Puzzle*>(&any);
    if (puzzle == nullptr) return;
    std::vector<typename Puzzle::Level> levels;
    if constexpr (std::is_same_v<Puzzle, rushhour::Puzzle>) {
        levels = smaller_traffic(puzzle->level());
    } else {
        levels = smaller_rooms(puzzle->level(), margin);
    }
    for (auto& level : levels) {
        try {
            found.push_back(std::make_shared<Puzzle>(std::move(level)));
        } catch (const model::BadLevel&) {
            continue;
        }
    }
}

}  // namespace

std::vector<model::PuzzlePtr> smaller_levels(const model::Puzzle& level, bool keeps_outer_wall) {
    const int margin = keeps_outer_wall ? 1 : 0;
    std::vector<model::PuzzlePtr> found;
    add_smaller<rushhour::Puzzle>(level, margin, found);
    add_smaller<sokoban::Puzzle>(level, margin, found);
    add_smaller<robots::Puzzle>(level, margin, found);
    add_smaller<snowman::Puzzle>(level, margin, found);
    return found;
}

}  // namespace puzzlescope::check
