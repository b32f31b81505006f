// Ever shorter plans for a tile board, for ever more work.
#pragma once

#include "core/puzzles/tiles/solver/windows.h"

namespace puzzlescope::tiles {

class Improver {
public:
    /// Offers a first plan.
    Improver(const Board& board, search::Monitor& monitor);

    /// Spends about this many expansions on each thread. Once that takes too much memory, it does nothing.
    void improve(std::uint64_t effort);
    [[nodiscard]] bool out_of_memory() const { return out_of_memory_; }

private:
    /// Beams over the whole board, from both ends.
    void search_whole(std::uint64_t effort);
    /// A new construction, with its end solved again by a beam.
    void rebuild(std::uint64_t effort);
    void polish(std::uint64_t effort);
    void offer(const Plan& plan) { monitor_.offer(plan, static_cast<Cost>(plan.size())); }

    Board board_;
    search::Monitor& monitor_;
    std::uint32_t round_ = 0;
    bool out_of_memory_ = false;
};

}  // namespace puzzlescope::tiles
