// Snowman's `pattern-database` heuristic.
#pragma once

#include "core/puzzles/common/pattern_budget.h"
#include "core/puzzles/snowman/heuristics/pattern_table.h"

namespace puzzlescope::snowman {

/// Each table is the exact cost of an easier puzzle (Culberson and Schaeffer, "Pattern Databases", 1998). All of them
/// count the robot's steps, so they cannot be added, and the greatest is taken. The walk to the first push is made on
/// the real board, and the tables are read after that push. `push-distance` counts where it says more.
///
/// It is consistent. A real action is an action, or none, of each easier puzzle, so each table is; and both the
/// greatest of consistent values and the least over the first pushes are consistent in turn.
class PatternDatabase {
public:
    static constexpr model::HeuristicInfo info{
        .name = "pattern-database",
        .summary = "The exact cost, walking included, of the hardest two balls alone; never less than push-distance",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
        .only_by_name = true,
    };

    /// Has tables of pairs if those fit in `most_entries` and the memory, or else of single balls, or else none.
    PatternDatabase(const Rules& rules, model::Metric metric, search::Monitor& monitor,
                    std::size_t most_entries = usual_pattern_entries);

    /// How many balls each table has.
    [[nodiscard]] std::size_t pattern_size() const;

    Cost operator()(const model::Position& position);
    /// The balls of the table that decides have their push distances, and the robot has the rest.
    model::Explanation explain(const model::Position& position);

private:
    /// A walk to a push, that push, and what the tables say then.
    struct Opening {
        Cost cost = infinite_cost;
        Square stand = 0;
        const PatternTable* hardest = nullptr;
    };

    /// The cheapest, or else any that costs no more than `enough`.
    Opening find_opening(const model::Position& position, Cost enough);
    [[nodiscard]] const PatternTable& hardest_table(const model::Position& position) const;
    [[nodiscard]] model::Explanation explain_dead_end(const model::Position& position) const;
    /// Calls `visit(ball)` for each ball that the table has.
    template <class Visit>
    static void for_each_ball(const PatternTable& table, Visit visit);

    const Rules* rules_;
    PushDistance distance_;
    std::shared_ptr<const std::vector<PatternTable>> tables_;
    Walker walker_;
    model::Position after_;  ///< The push that is being tried.
};

}  // namespace puzzlescope::snowman
