// Sokoban's `matching` heuristic.
#pragma once

#include "core/puzzles/common/walker.h"
#include "core/puzzles/sokoban/assignment.h"
#include "core/puzzles/sokoban/frozen_boxes.h"
#include "core/puzzles/sokoban/rules.h"
#include "core/search/memory.h"

namespace puzzlescope::sokoban {

inline Cost total_of(const model::Explanation& terms) {
    Cost sum = 0;
    for (const model::Term& term : terms) sum = add_costs(sum, term.cost);
    return sum;
}

/// Every plan sends each box to its own allowed cell, so it has at least as many pushes as the cheapest such
/// assignment. Under `moves`, the steps before the first push come on top, or the last walk once the boxes are stored.
class Matching {
public:
    static constexpr model::HeuristicInfo info{
        .name = "matching",
        .summary =
            "The cheapest assignment of boxes to cells by push distance, plus the walk to the first push; "
            "deadlocks are infinite",
        .admissible = {model::Metric::moves, model::Metric::pushes},
        .consistent = {model::Metric::moves, model::Metric::pushes},
    };

    Matching(const Rules& rules, model::Metric metric, search::Monitor& monitor);

    /// Whether its table, of every square's distance from every storage cell, is quick to build.
    static bool is_quick(const Rules& rules) { return rules.storage().size() * rules.grid().size() <= 1'000'000; }

    Cost operator()(const model::Position& position);
    /// In a deadlock, the pieces at fault have infinite terms.
    model::Explanation explain(const model::Position& position);

    // The two parts of the value. The first looks at the boxes alone.

    Cost pushes(const model::Position& position);
    model::Explanation explain_pushes(const model::Position& position);
    /// From the player to the nearest push that is not fatal at once, in steps. Follows one of those for the same
    /// boxes.
    model::Term first_walk(const model::Position& position);

    /// Whether a box of this group can never get from the square to a cell that it is allowed.
    [[nodiscard]] bool is_dead(std::size_t group, Square square) const { return !tables_->live[group][square]; }

private:
    struct Tables {
        search::Block distances;  ///< A PushCount for each storage cell, then square.
        std::vector<std::vector<bool>> live;
    };

    [[nodiscard]] Cost distance(const model::Position& position, std::size_t box, std::size_t storage) const;
    /// Leaves the boxes' places in box_at_ and the result in frozen_.
    void find_frozen(const model::Position& position);
    [[nodiscard]] bool is_stuck(const model::Position& position, std::size_t box) const;
    bool assign(const model::Position& position);
    std::optional<Square> first_push(const model::Position& position);
    /// What the player adds to `pushes`, which is finite.
    model::Term player_term(const model::Position& position, Cost pushes);

    const Rules* rules_;
    bool counts_walk_;
    std::shared_ptr<const Tables> tables_;
    search::Pacer pacer_;
    Assignment assignment_;
    Walker walker_;
    std::vector<std::uint16_t> box_at_;  ///< By square. An entry is stale unless that box is still there.
    FrozenBoxes frozen_;
};

}  // namespace puzzlescope::sokoban
