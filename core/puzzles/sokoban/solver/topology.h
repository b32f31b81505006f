// What one more box would cut apart, told without a flood fill.
#pragma once

#include "core/puzzles/sokoban/solver/scene.h"

namespace puzzlescope::sokoban::solver {

/// The effect of a box on an open square.
struct Cut {
    std::array<Sides, 4> joined{};  ///< For each open side, the sides that the player can walk round to.
    std::int8_t regions = 0;        ///< How many more regions of open floor there are.
    std::int8_t links = 0;          ///< How many more ways round a wall are closed, though nothing is cut off.
};

/// In the plane, a box parts two of its sides exactly when it closes a ring of obstacles between them, that is, when it
/// touches one clump of walls and boxes twice. Finding the clumps takes time for each box, not for each square.
class Topology {
public:
    explicit Topology(const Board& board);

    /// Finds the scene's clumps. The scene must not change while cut() is in use.
    void survey(const Scene& scene);
    [[nodiscard]] Cut cut(Square square) const;
    /// How many times the boxes join one island of wall to another. Each closes a link between rooms.
    [[nodiscard]] int closed_links() const { return closed_links_; }

private:
    using Clump = std::uint16_t;

    [[nodiscard]] Clump clump_at(Square obstacle) const;
    void join(Clump first, Clump second);

    const Board* board_;
    const Scene* scene_ = nullptr;
    std::vector<Clump> parents_;  ///< A union-find forest of islands, then boxes. Each root is its tree's least.
    int closed_links_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
