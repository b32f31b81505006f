// Telling a heuristic's markers, such as 1000 for "this is a dead end", from its estimates.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "core/search/estimate.h"

namespace puzzlescope::model {

/// Nothing in a heuristic's code says that a number is a marker, and some add it to their estimate. So markers are
/// known by the gap below them: a heuristic that is merely weighted has values all the way up.
class MarkerFinder {
public:
    /// For positions that are not goals, since 0 at a goal would leave a gap below any heuristic.
    void add(double h) {
        if (search::is_dead_end(h)) return;
        Range& range = octaves_[h < 1 ? 0 : std::min<std::size_t>(static_cast<std::size_t>(std::ilogb(h)) + 1, last)];
        range = {std::min(range.least, h), std::max(range.greatest, h)};
    }

    /// The least marker, given the longest of the distances that the values were meant to estimate.
    [[nodiscard]] std::optional<double> least_marker(Cost longest_distance) const {
        constexpr double smallest_marker = 99;  // People write 99 or 100 for small boards, and nothing lower.
        constexpr double least_gap = 4;         // Between neighbouring values, as a ratio.
        constexpr double least_excess = 2;      // Over every true distance, so that no honest value is taken for one.
        std::optional<double> below;
        for (const Range& range : octaves_) {
            if (range.least > range.greatest) continue;
            if (below &&
                range.least >= std::max({smallest_marker, least_gap * *below, least_excess * longest_distance}))
                return range.least;
            below = range.greatest;
        }
        return std::nullopt;
    }

private:
    struct Range {
        double least = search::infinite_real;
        double greatest = -search::infinite_real;
    };
    static constexpr std::size_t last = 64;

    std::array<Range, last + 1> octaves_{};
};

}  // namespace puzzlescope::model
