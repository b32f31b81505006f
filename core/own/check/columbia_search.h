// Columbia's 8-puzzle searches as the handout has them and as students mistake them, and boards to tell those apart.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// The figures of output.txt that have one right value.
struct BlindResult {
    Plan plan;
    std::uint64_t expanded = 0;
    std::size_t max_depth = 0;

    bool operator==(const BlindResult&) const = default;
};

enum class Mistake : std::uint8_t { none, goal_on_generation, depth_on_removal, children_not_reversed, goal_counted };

/// Nothing if it would expand more than `most_expanded` nodes.
std::optional<BlindResult> blind_search(const model::Puzzle& level, bool is_depth_first, Mistake mistake,
                                        std::uint64_t most_expanded);

// Each list has the quickest board first, so that the first one with a fault is also the smallest.

Boards breadth_first_boards(std::uint64_t seed);
/// Most boards take depth-first search through half of all positions. These are among the few that do not.
Boards depth_first_boards();
/// Many of them are boards on which an overestimating heuristic finds a longer plan.
Boards a_star_boards(std::uint64_t seed);

}  // namespace puzzlescope::check
