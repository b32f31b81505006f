// Snowman: a robot stacks a big, a medium and a small ball on the destination.
#pragma once

#include <span>

#include "core/model/puzzle.h"
#include "core/puzzles/common/grid.h"

namespace puzzlescope::snowman {

struct Level {
    /// '#' wall, '?' robot, 'X' destination, 'b' 'm' 's' balls, 'A' medium on big, 'B' small on medium, 'C' small on
    /// big, 'G' all three. 'B' and 'C' are read as the small ball on whichever is not elsewhere.
    std::vector<std::string> board;
    /// Needed where something stands on the X.
    std::optional<Cell> destination{};
};

/// A Position is the squares of these four. Balls on one square are stacked in this order.
enum Piece : std::uint8_t { robot, big, medium, small };
inline constexpr std::array<Piece, 3> balls{big, medium, small};

inline std::span<const Square> balls_of(const model::Position& position) {
    return std::span(position).subspan(big);
}

/// The letter for a pile: bit 0 is the big ball, bit 1 the medium and bit 2 the small.
inline constexpr std::string_view pile_letters = " bmAsCBG";

class Rules {
public:
    /// Throws BadLevel.
    explicit Rules(Level level);

    /// With its letters put right and its destination stated.
    [[nodiscard]] const Level& level() const { return level_; }
    [[nodiscard]] Level level_at(const model::Position& position) const;
    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] Square destination() const { return destination_; }
    [[nodiscard]] std::size_t field_range() const { return grid_.size(); }

    [[nodiscard]] const model::Position& start() const { return start_; }
    [[nodiscard]] bool is_goal(const model::Position& position) const { return pile(position, destination_) == 7; }
    static constexpr std::array<Action, 4> all_actions() { return {0, 1, 2, 3}; }
    static std::string action_name(Action action);
    model::Effect apply(model::Position& position, Action action) const;

    /// The ball that a robot walking into `square` would move, if it can move one.
    [[nodiscard]] std::optional<Piece> movable_ball(const model::Position& position, Square square,
                                                    Direction direction) const;

    /// The balls on a square, as bits: see pile_letters.
    static unsigned pile(std::span<const Square> position, Square square) {
        return (position[big] == square ? 1U : 0U) | (position[medium] == square ? 2U : 0U) |
               (position[small] == square ? 4U : 0U);
    }

private:
    Level level_;
    Grid grid_;
    Square destination_;
    model::Position start_;
};

}  // namespace puzzlescope::snowman
