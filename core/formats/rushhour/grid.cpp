#include "core/formats/rushhour/grid.h"

#include <algorithm>
#include <map>

namespace puzzlescope::formats {
namespace {

/// Why the cells, which are in reading order, are not a vehicle.
std::optional<model::Remark> flaw_in(const std::vector<Cell>& cells, char letter, const BoardRows& board) {
    const auto at = [&](Cell cell, const std::string& cause) {
        return model::Remark{board.lines[static_cast<std::size_t>(cell.y)], cause};
    };
    const std::string name = in_quotes({&letter, 1});
    if (!is_letter(letter) && (cells.size() == 1 || letter < '1' || letter > '9')) {
        return at(cells[0],
                  name + " at " + to_string(cells[0]) + " is not a vehicle's letter, a wall (x) or an empty cell");
    }
    if (cells.size() == 1) {
        return at(cells[0], "vehicle " + name + " has only the cell " + to_string(cells[0]) +
                                ", which does not show how it moves; a wall is x, and an empty cell is o or a dot");
    }
    const Direction along = cells[1].y == cells[0].y ? Direction::right : Direction::down;
    for (std::size_t part = 1; part < cells.size(); ++part) {
        if (cells[part] == ahead(cells[part - 1], along)) continue;
        return at(cells[part], "vehicle " + name + " is not one straight run, at " + to_string(cells[part]) +
                                   "; give each its own letter");
    }
    return std::nullopt;
}

std::map<char, std::vector<Cell>> cells_by_letter(const BoardRows& board) {
    std::map<char, std::vector<Cell>> cells;
    const std::size_t width = board.rows.front().size();
    for (std::size_t y = 0; y < board.rows.size(); ++y) {
        const std::string& row = board.rows[y];
        if (row.size() != width) {
            fail_in_grid(board.rows, {board.lines[y], "this row has " + std::to_string(row.size()) +
                                                          " cells, but the first has " + std::to_string(width)});
        }
        for (std::size_t x = 0; x < width; ++x) {
            if (!is_among(row[x], "._-")) cells[row[x]].push_back({static_cast<int>(x), static_cast<int>(y)});
        }
    }
    return cells;
}

/// Whether one letter has enough cells to go most of the way round the board, as the wall of some other puzzle does.
bool has_wall_around(const std::vector<std::string>& rows) {
    constexpr std::size_t shortest_wall = 10;  // Longer than any vehicle that is only drawn wrongly.
    std::map<char, std::size_t> cells;
    std::size_t most = 0;
    for (const std::string& row : rows) {
        for (const char letter : row) most = is_among(letter, empty_letters) ? most : std::max(most, ++cells[letter]);
    }
    return most >= std::max(shortest_wall, rows.size() + rows.front().size());
}

}  // namespace

std::bitset<128> paired_letters(std::string_view row) {
    std::bitset<128> letters;
    for (std::size_t at = 1; at < row.size(); ++at) {
        if (row[at] == row[at - 1] && is_letter(row[at]) && row[at] != 'o')
            letters[static_cast<std::size_t>(row[at])] = true;
    }
    if (std::ranges::any_of(row, is_capital)) letters[wall_letter] = false;
    return letters;
}

bool is_mostly_vehicles(std::string_view cells, std::size_t width) {
    std::size_t letters = 0;
    std::size_t joined = 0;
    for (std::size_t at = 0; at < cells.size(); ++at) {
        if (is_among(cells[at], empty_letters)) continue;
        const auto has = [&](std::size_t other) { return other < cells.size() && cells[other] == cells[at]; };
        const bool is_name = is_letter(cells[at]) || is_digit(cells[at]);
        const bool is_joined = is_name && (has(at - 1) || has(at + 1) || has(at - width) || has(at + width));
        letters += is_joined || cells[at] != wall_letter ? 1 : 0;
        joined += is_joined ? 1 : 0;
    }
    return joined * 3 >= letters * 2 && joined > 0;
}

void fail_in_grid(const std::vector<std::string>& rows, const model::Remark& flaw) {
    // A wall of some other puzzle is a pair of one letter too, but in many rows.
    std::bitset<128> paired;
    std::bitset<128> repeated;
    for (const std::string& row : rows) {
        repeated |= paired & paired_letters(row);
        paired |= paired_letters(row);
    }
    if (paired.count() > 2 * repeated.count() && !has_wall_around(rows)) throw Fault(flaw.line, flaw.text);
    throw Doubt(flaw.line, flaw.text);
}

rushhour::Level vehicles_from_letters(const BoardRows& board) {
    rushhour::Level level{static_cast<int>(board.rows.size()), static_cast<int>(board.rows.front().size())};
    std::map<char, std::vector<Cell>> cells = cells_by_letter(board);
    const bool has_capitals = std::ranges::any_of(cells, [](const auto& entry) { return is_capital(entry.first); });
    if (has_capitals) level.walls = std::move(cells[wall_letter]);
    if (has_capitals) cells.erase(wall_letter);
    // Among small letters, 'o' is a vehicle like the others if the empty cells have a mark of their own.
    const auto has_marks = [](const std::string& row) { return count_among(row, "._-") > 0; };
    if (has_capitals || std::ranges::none_of(board.rows, has_marks)) cells.erase('o');

    std::vector<model::Remark> flaws;
    for (const auto& [letter, run] : cells) {
        if (std::optional<model::Remark> flaw = flaw_in(run, letter, board)) {
            flaws.push_back(std::move(*flaw));
        } else {
            level.vehicles.push_back({{letter}, run[0], static_cast<int>(run.size()), run[1].y == run[0].y});
        }
    }
    const bool is_other_puzzle =
        flaws.size() > level.vehicles.size() || (!flaws.empty() && has_wall_around(board.rows));
    if (is_other_puzzle) throw Doubt(flaws.front().line, flaws.front().text);
    if (!flaws.empty()) throw Fault(flaws.front().line, flaws.front().text);
    return level;
}

}  // namespace puzzlescope::formats
