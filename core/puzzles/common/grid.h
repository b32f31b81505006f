// The floor and walls of a board on which somebody walks and pushes: Snowman's and Sokoban's.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/model/geometry.h"
#include "core/model/position.h"
#include "core/search/types.h"

namespace puzzlescope {

/// A cell's number on a Grid.
using Square = model::Field;

/// On such a board an action is a direction.
constexpr Action action_of(Direction direction) {
    return static_cast<Action>(direction);
}
constexpr Direction direction_of(Action action) {
    return static_cast<Direction>(action);
}

/// Has a ring of wall around the board as written, so the neighbours of a floor square always exist.
class Grid {
public:
    /// '#' is wall, and so is whatever a short row leaves out. Throws BadLevel for a board that is empty, too large,
    /// or has a character that is not among `letters`.
    Grid(const std::vector<std::string>& board, std::string_view letters);

    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    /// Every Square is below this.
    [[nodiscard]] std::size_t size() const { return floor_.size(); }

    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < width_ && cell.y < height_;
    }
    [[nodiscard]] Square square(Cell cell) const { return static_cast<Square>((cell.y + 1) * stride() + cell.x + 1); }
    [[nodiscard]] Cell cell(Square square) const { return {square % stride() - 1, square / stride() - 1}; }
    [[nodiscard]] bool is_floor(Square square) const { return floor_[square] != 0; }
    [[nodiscard]] Square next(Square square, Direction direction) const {
        return static_cast<Square>(square + steps_[index_of(direction)]);
    }

    /// The floor that can be walked to from here if nothing but walls is in the way.
    [[nodiscard]] std::vector<Square> region(Square from) const;

private:
    [[nodiscard]] int stride() const { return width_ + 2; }

    int width_ = 0;
    int height_ = 0;
    std::array<int, 4> steps_{};
    std::vector<std::uint8_t> floor_;
};

/// The cells that show one of these letters, in reading order.
std::vector<Cell> find_letters(const std::vector<std::string>& board, std::string_view letters);

inline char& letter_at(std::vector<std::string>& board, Cell cell) {
    return board[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)];
}

inline char letter_at(const std::vector<std::string>& board, Cell cell) {
    return board[static_cast<std::size_t>(cell.y)][static_cast<std::size_t>(cell.x)];
}

/// The board with nothing on it but its walls.
std::vector<std::string> walls_only(std::vector<std::string> board);

using PushCount = std::uint16_t;
inline constexpr PushCount never = 0xffff;

/// For each square, the fewest pushes that take a lone piece from it to `goal`, or `never`. A push needs floor behind
/// the piece; whether the pusher can get there is ignored. Writes grid.size() values.
void fill_push_distances(const Grid& grid, Square goal, PushCount* distances);
/// The same, to the nearest of several.
void fill_push_distances(const Grid& grid, std::span<const Square> goals, PushCount* distances);

}  // namespace puzzlescope
