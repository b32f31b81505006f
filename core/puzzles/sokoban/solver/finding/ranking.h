// How a feature-space search weighs the features against each other. No one way suits every level.
#pragma once

#include "core/puzzles/sokoban/solver/finding/features.h"

namespace puzzlescope::sokoban::solver {

/// Both keys order by their earlier fields first, and less is better.
struct Ranking {
    /// What tells cells apart, after stranded boxes, packing and regions.
    enum class Cells : std::uint8_t { by_links, by_hotspots, coarse };
    enum class Ties : std::uint8_t { short_move, near_targets, far_from_targets };

    Cells cells = Cells::by_links;
    Ties ties = Ties::short_move;

    [[nodiscard]] std::uint64_t cell_key(const Features& features) const {
        const int last = cells == Cells::by_links      ? features.links
                         : cells == Cells::by_hotspots ? features.hotspots
                                                       : 0;
        return then(then(then(then(0, features.stranded, 7), features.unpacked, 11), features.regions, 8), last, 8);
    }

    /// `chance` breaks the last ties.
    [[nodiscard]] std::uint64_t rank(const Candidate& candidate, std::uint64_t chance) const {
        const int distance = candidate.features.distance % 4096;
        const int tie = ties == Ties::short_move     ? candidate.length
                        : ties == Ties::near_targets ? distance
                                                     : 4095 - distance;
        const std::uint64_t key = then(cell_key(candidate.features), candidate.features.hotspots, 8);
        return then(then(key, tie, 12), static_cast<int>(chance >> 54), 10);
    }

private:
    static constexpr std::uint64_t then(std::uint64_t earlier, int value, int bits) {
        return earlier << bits | static_cast<std::uint64_t>(std::clamp(value, 0, (1 << bits) - 1));
    }
};

}  // namespace puzzlescope::sokoban::solver
