#include "core/puzzles/common/grid.h"

#include <algorithm>

#include "core/model/errors.h"
#include "core/puzzles/common/spread.h"

namespace puzzlescope {
namespace {

std::string describe_letter(char letter) {
    return letter > ' ' && letter <= '~' ? std::string{'\'', letter, '\''} : "a character";
}

}  // namespace

Grid::Grid(const std::vector<std::string>& board, std::string_view letters) {
    std::size_t widest = 0;
    for (const std::string& row : board) widest = std::max(widest, row.size());
    if (widest == 0) throw model::BadLevel("the board is empty");
    if (std::max(widest, board.size()) > model::limits::board_side) {
        throw model::BadLevel("the board is " + std::to_string(widest) + "x" + std::to_string(board.size()) +
                              ", past the limit of 250x250");
    }
    width_ = static_cast<int>(widest);
    height_ = static_cast<int>(board.size());
    steps_ = {-stride(), 1, stride(), -1};
    floor_.resize((widest + 2) * (board.size() + 2));
    for (int y = 0; y < height_; ++y) {
        int x = 0;
        for (const char letter : board[static_cast<std::size_t>(y)]) {
            if (letters.find(letter) == std::string_view::npos) {
                throw model::BadLevel(describe_letter(letter) + " at " + to_string({x, y}) +
                                          " is not one of this puzzle's letters, \"" + std::string(letters) + "\"",
                                      y);
            }
            floor_[square({x++, y})] = letter != '#' ? 1 : 0;
        }
    }
}

std::vector<Square> Grid::region(Square from) const {
    std::vector<Square> squares{from};
    std::vector<bool> seen(size());
    seen[from] = true;
    spread(*this, squares, [&](Square /*from*/, Square to, Direction /*direction*/) {
        if (!is_floor(to) || seen[to]) return false;
        seen[to] = true;
        return true;
    });
    return squares;
}

std::vector<Cell> find_letters(const std::vector<std::string>& board, std::string_view letters) {
    std::vector<Cell> cells;
    for (std::size_t y = 0; y < board.size(); ++y) {
        for (std::size_t x = 0; x < board[y].size(); ++x) {
            if (letters.find(board[y][x]) == std::string_view::npos) continue;
            cells.push_back({static_cast<int>(x), static_cast<int>(y)});
        }
    }
    return cells;
}

std::vector<std::string> walls_only(std::vector<std::string> board) {
    for (std::string& row : board) {
        std::replace_if(
            row.begin(), row.end(), [](char letter) { return letter != '#'; }, ' ');
    }
    return board;
}

void fill_push_distances(const Grid& grid, Square goal, PushCount* distances) {
    fill_push_distances(grid, {&goal, 1}, distances);
}

void fill_push_distances(const Grid& grid, std::span<const Square> goals, PushCount* distances) {
    std::fill_n(distances, grid.size(), never);
    std::vector<Square> queue(goals.begin(), goals.end());
    for (const Square goal : goals) distances[goal] = 0;
    spread(grid, queue, [&](Square near, Square far, Direction direction) {
        if (!grid.is_floor(far) || distances[far] != never || !grid.is_floor(grid.next(far, direction))) return false;
        distances[far] = static_cast<PushCount>(distances[near] + 1);
        return true;
    });
}

}  // namespace puzzlescope
