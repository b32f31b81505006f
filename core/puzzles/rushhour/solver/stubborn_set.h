// The vehicles that are worth moving next in a Rush Hour position (Valmari, "Stubborn Sets for Reduced State Space
// Generation", 1989).
#pragma once

#include "core/puzzles/rushhour/occupancy.h"

namespace puzzlescope::rushhour {

/// Holds the goal vehicles; whoever stops one of its members; and whoever could enter a cell that a member can move
/// into. Every plan moves a member at some point. The vehicles outside the set can neither help nor hinder the first
/// such move, so it may as well come first, and some cheapest plan starts with a member.
class StubbornSet {
public:
    StubbornSet(const Rules& rules, bool by_slides);

    /// `occupancy` shows this position.
    void choose(const model::Position& position, const Occupancy& occupancy);
    [[nodiscard]] bool contains(std::size_t vehicle) const { return is_member_[vehicle] != 0; }

private:
    void add(std::size_t vehicle);
    void look_ahead(std::size_t vehicle, int offset, int sign, const Occupancy& occupancy);

    const Rules* rules_;
    bool by_slides_;
    std::vector<std::vector<std::size_t>> in_row_;     ///< The horizontal vehicles.
    std::vector<std::vector<std::size_t>> in_column_;  ///< The vertical ones.
    std::vector<std::uint8_t> is_member_;
    std::vector<std::size_t> unexamined_;
};

}  // namespace puzzlescope::rushhour
