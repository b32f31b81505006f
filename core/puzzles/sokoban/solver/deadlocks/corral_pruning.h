// PI-corral pruning (after Brian Damgaard's notes on YASS). If a corral has to be opened some time, and every push that
// could be the first on its fence goes inward and can be made now, then no other push need be tried first. That keeps
// the fewest pushes, but not the fewest moves.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

class CorralPruning {
public:
    CorralPruning(const Problem& problem, Meter& meter);

    /// The boxes worth moving: the fence with the fewest pushes, or else all.
    const std::vector<std::size_t>& boxes_to_move(const Scene& scene, const Walk& walk);
    [[nodiscard]] const std::vector<std::size_t>& all_boxes() const { return all_boxes_; }

private:
    /// Grows a corral from the seed until it qualifies, and returns its number of pushes, or until it cannot.
    std::optional<std::size_t> grow(const Scene& scene, const Walk& walk, Square seed);
    void include(const Scene& scene, Square square);
    [[nodiscard]] bool is_included(Square square) const { return marks_[square] == corral_number_; }

    const Problem* problem_;
    const Board* board_;
    Meter* meter_;
    std::vector<std::uint64_t> marks_;  ///< By square: the number of the last corral that it was in.
    std::uint64_t corral_number_ = 0;
    std::vector<Square> pending_;
    std::vector<std::size_t> fence_;
    bool must_open_ = false;
    std::vector<std::size_t> best_fence_;
    std::vector<std::size_t> all_boxes_;
};

}  // namespace puzzlescope::sokoban::solver
