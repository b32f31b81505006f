// The `pattern-database` heuristic for sliding tiles.
#pragma once

#include "core/puzzles/tiles/heuristics/linear_conflict.h"
#include "core/puzzles/tiles/tables/pattern_database.h"
#include "core/search/memory.h"

namespace puzzlescope::tiles {

/// Always the small tables, so that a search's counts do not depend on what is in the cache folder. Past 16 cells their
/// patterns are small, and linear conflicts count where they say more; past 32 cells those are all there is.
/// It is not consistent: a table keeps the least value over the blank's regions, and one move can change which that is.
class PatternLookup {
public:
    static constexpr model::HeuristicInfo info{
        .name = "pattern-database",
        .summary = "Exact costs for groups of tiles, added up; linear-conflict on boards of over 32 cells",
        .admissible = {model::Metric::moves},
    };

    PatternLookup(const Rules& rules, model::Metric metric, search::Monitor& monitor);

    template <class Tiles>
    Cost operator()(const Tiles& tiles) const {
        if (!database_) return conflicts_(tiles);
        const Cost looked_up = database_->estimate(turned(tiles).data());
        return rules_->size() > 16 ? std::max(looked_up, conflicts_(tiles)) : looked_up;
    }

    /// Each tile's distance, and on one tile of each pattern what the table adds to that.
    [[nodiscard]] model::Explanation explain(const model::Position& position) const;

private:
    using Places = std::array<Place, most_table_cells>;

    template <class Tiles>
    [[nodiscard]] Places turned(const Tiles& tiles) const {
        Places board{};
        for (std::size_t at = 0; at < rules_->size(); ++at) board[places_[at]] = names_[tiles[at]];
        return board;
    }

    const Rules* rules_;
    LinearConflict conflicts_;
    PatternDatabasePtr database_;
    std::shared_ptr<search::Lease> lease_;
    Places places_{};  ///< On the turned board, by cell.
    Places names_{};   ///< On the turned board, by tile.
};

}  // namespace puzzlescope::tiles
