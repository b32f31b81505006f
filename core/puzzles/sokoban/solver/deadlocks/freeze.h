// Boxes that can never move again, because each is held by walls, dead squares and the others.
#pragma once

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// Unlike the shared FrozenBoxes, it knows the dead squares and also serves pulling. In the `sokoban-copies` benchmark
/// it catches 0.35% more of all pushes, each of which would lead a search astray. The `matching` heuristic cannot take
/// it over, as its values are released.
class Freeze {
public:
    Freeze(const Problem& problem, Meter& meter);

    /// A quick test. If it fails for a box that has just moved, that move has frozen nothing.
    [[nodiscard]] bool is_held(const Scene& scene, std::size_t box) const;
    /// The scene's frozen boxes, with the others off the board.
    const Layout& find(const Scene& scene);

private:
    const Problem* problem_;
    Meter* meter_;
    Scene frozen_;
};

}  // namespace puzzlescope::sokoban::solver
