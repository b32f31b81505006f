// Breadth-first search on a SmallBoard. On a crowded board no heuristic saves as much as it costs.
#pragma once

#include "core/puzzles/rushhour/solver/small_board.h"
#include "core/search/memory.h"

namespace puzzlescope::rushhour {

/// Moves are tried in the order of the vehicles, so each position is first reached by the alphabetically first of its
/// shortest paths. A move that could as well have come before the last one, and sorts before it, is on no such path,
/// and is skipped without a look at the table. That is most moves.
class Sweep {
public:
    /// `from` is not a goal.
    Sweep(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor);

    bool take_turn();
    /// Forgoes the loop that is compiled for BMI2 and AVX2, which is otherwise used where the processor has them.
    void stay_portable() { is_portable_ = true; }

private:
    using Key = SmallBoard::Key;

    struct Node {
        Key key;
        SmallBoard::Moves skipped;
        std::uint32_t parent;
    };

    void advance(search::Tally& tally);
    void advance_with_bmi2(search::Tally& tally);
    /// Returns false once it has found the plan.
    bool expand(std::uint32_t index, std::uint64_t& generated);
    /// Returns whether the key is new.
    bool insert(Key key);
    void grow_table();
    void offer(std::uint32_t last, Key goal);

    SmallBoard board_;
    search::Monitor& monitor_;
    search::Pool<Node> nodes_;
    search::Block table_;
    int table_bits_ = 11;
    std::uint32_t next_ = 0;
    std::uint32_t layer_end_ = 1;
    Cost depth_ = 0;
    bool is_portable_ = false;
};

}  // namespace puzzlescope::rushhour
