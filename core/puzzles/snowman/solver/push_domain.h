// Snowman searched push by push, with the walk to each push as part of its cost.
#pragma once

#include "core/puzzles/snowman/heuristics/push_distance.h"
#include "core/puzzles/snowman/solver/bit_floor.h"

namespace puzzlescope::snowman {

/// The squares of the robot and the balls, indexed by Piece.
using Layout = std::array<Square, 4>;

inline Layout layout_of(const model::Position& position) {
    return {position[robot], position[big], position[medium], position[small]};
}

/// The robot's exact square stays in the state, so a cheapest path here is a plan of fewest moves. A step is the square
/// to push from, above two bits for the direction.
class PushDomain {
public:
    using State = Layout;

    PushDomain(const Rules& rules, const model::Position& start, const PushDistance& distance);

    [[nodiscard]] State start() const { return layout_of(start_); }
    [[nodiscard]] bool is_goal(const State& state) const {
        return state[big] == rules_->destination() && state[medium] == state[big] && state[small] == state[big];
    }

    template <class Visit>
    void successors(const State& state, Visit visit) {
        find_pushes(state);
        if (floor_) {
            time_by_bits(state);
        } else {
            time_by_walking(state);
        }
        for (const Push& push : pushes()) {
            if (push.cost < infinite_cost) visit(push.step, push.result, push.cost);
        }
    }

    Plan spell_out(const Plan& path);

private:
    struct Push {
        Layout result;
        Action step;
        Cost cost;

        [[nodiscard]] Square stand() const { return static_cast<Square>(step >> 2); }
    };

    [[nodiscard]] std::span<Push> pushes() { return {pushes_.data(), push_count_}; }
    /// Lists the pushes that strand no ball, wherever the robot is.
    void find_pushes(const Layout& layout);
    /// Each gives a cost to the pushes that the robot can walk to.
    void time_by_bits(const Layout& layout);
    void time_by_walking(const Layout& layout);

    const Rules* rules_;
    model::Position start_;
    std::optional<BitFloor> floor_;
    Walker walker_;
    std::vector<std::uint8_t> ways_out_;     ///< For a ball on each square, a bit for each direction worth a push.
    std::vector<std::uint8_t> pushes_from_;  ///< 0 between calls.
    std::array<Push, 12> pushes_{};
    std::size_t push_count_ = 0;
};

}  // namespace puzzlescope::snowman
