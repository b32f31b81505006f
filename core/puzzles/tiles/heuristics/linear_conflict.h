// The `linear-conflict` heuristic for sliding tiles (Hansson, Mayer and Yung, 1992).
#pragma once

#include "core/puzzles/tiles/heuristics/manhattan.h"

namespace puzzlescope::tiles {

/// Tiles that are in their own row cannot pass each other within it. All but an ordered run of them must step out and
/// back, which Manhattan distance does not count. The same holds for columns, with moves along the other axis.
class LinearConflict {
public:
    static constexpr model::HeuristicInfo info{
        .name = "linear-conflict",
        .summary = "Manhattan, plus 2 for each tile that must leave its line to let others pass",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit LinearConflict(const Rules& rules)
        : rules_(&rules), manhattan_(rules), width_(rules.width()), height_(rules.height()) {}

    template <class Board>
    Cost operator()(const Board& board) const {
        Cost sum = manhattan_(board);
        for_each_conflict(board, [&](Cell) { sum += 2; });
        return sum;
    }

    /// Each conflict is shown on the tile at which it was noticed.
    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms = manhattan_.explain(position);
        for_each_conflict(position, [&](Cell cell) { terms.push_back({cell, cell, 2}); });
        return terms;
    }

private:
    /// Patience sorting: a bit is set for the least place that ends an ordered run of each length.
    struct Runs {
        unsigned ends = 0;

        /// Returns false if the tile does not lengthen the longest run.
        bool add(int place) {
            const unsigned later = ends >> place << place;
            ends = (ends ^ (later & -later)) | 1U << place;
            return later == 0;
        }
    };

    template <class Board, class Found>
    void for_each_conflict(const Board& board, Found found) const {
        std::array<Runs, 16> columns{};
        std::size_t at = 0;
        for (int y = 0; y < height_; ++y) {
            Runs row;
            for (int x = 0; x < width_; ++x) {
                const model::Field tile = board[at++];
                if (tile == 0) continue;
                const Cell home = rules_->home(tile);
                if (home.y == y && !row.add(home.x)) found(Cell{x, y});
                if (home.x == x && !columns[static_cast<std::size_t>(x)].add(home.y)) found(Cell{x, y});
            }
        }
    }

    const Rules* rules_;
    Manhattan manhattan_;
    int width_;
    int height_;
};

}  // namespace puzzlescope::tiles
