// Shortest walks on a Grid, round walls and pieces.
#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "core/puzzles/common/grid.h"
#include "core/puzzles/common/spread.h"

namespace puzzlescope {

/// Keeps its memory between walks, so that a search can call it for every node.
class Walker {
public:
    explicit Walker(const Grid& grid) : grid_(&grid), marks_(grid.size()) {}

    /// Visits the squares within reach, nearest first, until `found(square)`. Returns that square.
    template <class Found>
    std::optional<Square> explore(Square from, std::span<const Square> pieces, Found found) {
        start_walk(from, pieces);
        const auto enter = [this](Square square, Square beside, Direction direction) {
            if (marks_[beside].walk == walk_ || !grid_->is_floor(beside)) return false;
            marks_[beside] = {walk_, static_cast<std::uint16_t>(marks_[square].steps + 1), direction};
            return true;
        };
        return spread(*grid_, queue_, enter, found);
    }

    /// Visits every square within reach.
    void explore(Square from, std::span<const Square> pieces) {
        explore(from, pieces, [](Square) { return false; });
    }

    // About the latest walk.

    [[nodiscard]] bool has_piece(Square square) const {
        return marks_[square].walk == walk_ && marks_[square].steps == piece;
    }
    [[nodiscard]] bool reaches(Square square) const {
        return marks_[square].walk == walk_ && marks_[square].steps != piece;
    }
    [[nodiscard]] std::span<const Square> reached() const { return queue_; }
    [[nodiscard]] Cost steps_to(Square square) const { return marks_[square].steps; }

    /// Adds the actions that walk to a reached square.
    void append_walk(Square to, Plan& plan) const {
        const auto length = static_cast<std::ptrdiff_t>(plan.size());
        for (; marks_[to].steps > 0; to = grid_->next(to, opposite(marks_[to].arrival))) {
            plan.push_back(action_of(marks_[to].arrival));
        }
        std::reverse(plan.begin() + length, plan.end());
    }

private:
    static constexpr std::uint16_t piece = 0xffff;

    struct Mark {
        std::uint32_t walk = 0;  ///< The rest holds only for the walk with this number.
        std::uint16_t steps = 0;
        Direction arrival = Direction::up;
    };

    void start_walk(Square from, std::span<const Square> pieces) {
        if (++walk_ == 0) {
            std::fill(marks_.begin(), marks_.end(), Mark{});
            walk_ = 1;
        }
        for (const Square square : pieces) marks_[square] = {walk_, piece};
        marks_[from] = {walk_, 0};
        queue_.assign(1, from);
    }

    const Grid* grid_;
    std::vector<Mark> marks_;
    std::vector<Square> queue_;
    std::uint32_t walk_ = 0;
};

}  // namespace puzzlescope
