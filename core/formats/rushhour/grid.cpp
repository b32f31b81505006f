#include "core/formats/rushhour/grid.h"

#include <map>

#include "core/formats/rushhour/classic.h"
#include "core/formats/text/scan.h"

namespace puzzlescope::formats {
namespace {

/// The cells are in reading order.
rushhour::Vehicle vehicle_on(const std::vector<Cell>& cells, char letter, const BoardRows& board) {
    const std::string name(1, letter);
    const auto fail = [&](Cell cell, const std::string& cause) {
        return Fault(board.lines[static_cast<std::size_t>(cell.y)], "vehicle '" + name + "' " + cause);
    };
    if (cells.size() == 1) {
        throw fail(cells[0], "has only the cell " + to_string(cells[0]) +
                                 ", which does not show how it moves; a wall is x, and an empty cell is o or a dot");
    }
    const bool horizontal = cells[1].y == cells[0].y;
    for (std::size_t part = 1; part < cells.size(); ++part) {
        if (cells[part] == ahead(cells[part - 1], horizontal ? Direction::right : Direction::down)) continue;
        throw fail(cells[part], "is not one straight run, at " + to_string(cells[part]) + "; give each its own letter");
    }
    return {name, cells[0], static_cast<int>(cells.size()), horizontal};
}

}  // namespace

model::PuzzlePtr rush_hour_from_letters(const BoardRows& board) {
    rushhour::Level level{static_cast<int>(board.rows.size()), static_cast<int>(board.rows.front().size())};
    std::map<char, std::vector<Cell>> cells;
    for (int y = 0; y < level.rows; ++y) {
        const std::string& row = board.rows[static_cast<std::size_t>(y)];
        if (std::ssize(row) != level.columns) {
            throw Fault(board.lines[static_cast<std::size_t>(y)], "this row has " + std::to_string(row.size()) +
                                                                      " cells, but the first has " +
                                                                      std::to_string(level.columns));
        }
        for (int x = 0; x < level.columns; ++x) {
            const char letter = row[static_cast<std::size_t>(x)];
            if (!is_among(letter, empty_letters))
                (letter == wall_letter ? level.walls : cells[letter]).push_back({x, y});
        }
    }
    for (const auto& [letter, run] : cells) level.vehicles.push_back(vehicle_on(run, letter, board));
    return classic_rush_hour(std::move(level));
}

}  // namespace puzzlescope::formats
