// The `displaced` heuristic for sliding tiles.
#pragma once

#include "core/puzzles/tiles/rules.h"

namespace puzzlescope::tiles {

class Displaced {
public:
    static constexpr model::HeuristicInfo info{
        .name = "displaced",
        .summary = "Tiles that are out of place",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit Displaced(const Rules& rules) : rules_(&rules) {}

    template <class Board>
    Cost operator()(const Board& board) const {
        Cost count = 0;
        for (std::size_t at = 0; at < rules_->size(); ++at) count += is_displaced(board[at], at) ? 1 : 0;
        return count;
    }

    [[nodiscard]] model::Explanation explain(const model::Position& position) const {
        model::Explanation terms;
        for (std::size_t at = 0; at < position.size(); ++at) {
            if (is_displaced(position[at], at)) terms.push_back({rules_->cell(at), rules_->cell(at), 1});
        }
        return terms;
    }

private:
    [[nodiscard]] bool is_displaced(model::Field tile, std::size_t at) const {
        return tile != 0 && tile != rules_->goal()[at];
    }

    const Rules* rules_;
};

}  // namespace puzzlescope::tiles
