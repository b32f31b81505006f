// The layouts that a route passes through, indexed so that any layout can be held against hundreds of them at once.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"
#include "core/puzzles/sokoban/solver/route.h"

namespace puzzlescope::sokoban::solver {

/// Moment j is the position after j pushes.
class RouteIndex {
public:
    /// A bit for each of some consecutive moments.
    static constexpr std::size_t window_words = 4;
    using Moments = std::array<std::uint64_t, window_words>;

    RouteIndex(const Problem& problem, const Route& route, model::Metric metric, Meter& meter);

    /// What the route has cost by then.
    [[nodiscard]] Cost cost_at(std::size_t moment) const { return costs_[moment]; }
    /// With the walk to where the player finishes.
    [[nodiscard]] Cost whole_cost() const { return costs_.back() + last_walk_; }
    /// How far the boxes then are from their nearest targets.
    [[nodiscard]] Cost distance_at(std::size_t moment) const { return distances_[moment]; }

    /// The first moment of a window that has this one near its middle.
    [[nodiscard]] static std::size_t window_round(std::size_t moment) {
        return (std::max(moment / 64, window_words / 2) - window_words / 2) * 64;
    }
    /// The moments of a window at which there is a box on the place.
    [[nodiscard]] const std::uint64_t* occupied(Place place, std::size_t window) const {
        return &bits_[rows_[place] * row_words_ + window / 64];
    }
    /// The last moment with this layout; now and then it is missed.
    [[nodiscard]] std::optional<std::size_t> last_visit(LayoutView layout) const;

private:
    void occupy(Place place, std::size_t first, std::size_t last);

    const Board* board_;
    std::size_t row_words_;
    Cost last_walk_ = 0;
    search::Vector<std::uint32_t> rows_;  ///< By place. Row 0 is empty.
    search::Vector<std::uint64_t> bits_;
    search::Vector<Cost> costs_;
    search::Vector<Cost> distances_;
    search::Vector<std::uint32_t> visits_;  ///< By a layout's hash: the last moment with that hash.
};

}  // namespace puzzlescope::sokoban::solver
