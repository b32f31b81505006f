// Sokoban's `pattern-database` heuristic.
#pragma once

#include "core/puzzles/common/pattern_budget.h"
#include "core/puzzles/sokoban/heuristics/matching.h"
#include "core/puzzles/sokoban/heuristics/patterns.h"

namespace puzzlescope::sokoban {

/// Each table is the exact cost of an easier puzzle (Culberson and Schaeffer, "Pattern Databases", 1998), and Patterns
/// combines them. The walk to the first push is made on the real board, and the tables are read after that push.
/// `matching` counts where it says more, as it knows that all the boxes compete for the storage.
///
/// It is consistent. A real action is an action of each easier puzzle, and a push of at most one of those that are
/// added, so the bound of each set is; and both the greatest of consistent values and the least over the first pushes
/// are consistent in turn.
class PatternDatabase {
public:
    static constexpr model::HeuristicInfo info{
        .name = "pattern-database",
        .summary = "The exact cost, walking included, of the hardest few boxes alone; never less than matching",
        .admissible = {model::Metric::moves, model::Metric::pushes},
        .consistent = {model::Metric::moves, model::Metric::pushes},
        .only_by_name = true,
    };

    /// Has the largest patterns whose tables fit in `most_entries` and the memory, or none.
    PatternDatabase(const Rules& rules, model::Metric metric, search::Monitor& monitor,
                    std::size_t most_entries = usual_pattern_entries);

    /// How many boxes each pattern has.
    [[nodiscard]] std::size_t pattern_size() const { return patterns_->pattern_size(); }

    Cost operator()(const model::Position& position);
    /// The plan of the easier puzzle that decides: each box has its pushes there, and the player the other steps.
    model::Explanation explain(const model::Position& position);

private:
    struct Push {
        Square stand;
        Square from;
        Square to;
        Cost cost;  ///< With the walk, if that counts.
    };

    /// A way for a plan to begin, and the least that it then costs in all.
    struct Opening {
        Cost cost = infinite_cost;
        Square walk_end = 0;
        std::optional<Push> push{};  ///< None if the walk ends the plan.
        const Patterns::Pattern* hardest = nullptr;
    };

    /// Returns the nearest push onto a live square that is `wanted(push)`.
    template <class Wanted>
    std::optional<Push> find_push(Square player, std::span<const Square> boxes, Wanted wanted);
    /// The cheapest, or else any that costs no more than `enough`. Leaves the position's boxes in boxes_.
    Opening find_opening(const model::Position& position, Cost enough);
    Opening last_walk(const model::Position& position);

    // These follow find_opening() for the same position.

    [[nodiscard]] model::Explanation explain_dead_end(Square player) const;
    model::Explanation explain_boxes(const Push& first, const Patterns::Pattern& hardest);
    /// Plays a pattern's cheapest plan from after_, and adds each push to its box's term.
    void follow_pattern(const Patterns::Pattern& pattern, Square player, model::Explanation& terms);

    const Rules* rules_;
    bool counts_walk_;
    Matching matching_;
    std::shared_ptr<const Patterns> patterns_;
    Walker walker_;
    std::vector<Square> boxes_;  ///< As Patterns takes them.
    std::vector<Square> after_;  ///< The same after a push.
};

}  // namespace puzzlescope::sokoban
