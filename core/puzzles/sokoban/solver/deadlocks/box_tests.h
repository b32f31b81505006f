// The deadlock tests that need no walk of the player's: frozen boxes and the matching.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/freeze.h"
#include "core/puzzles/sokoban/solver/deadlocks/target_matching.h"
#include "core/puzzles/sokoban/solver/techniques.h"

namespace puzzlescope::sokoban::solver {

/// Boxes may be off the board.
class BoxTests {
public:
    BoxTests(const Problem& problem, const Techniques& techniques, Meter& meter)
        : problem_(&problem), techniques_(techniques), freeze_(problem, meter), matching_(problem, meter) {}

    /// Whether the box that has just moved has frozen some in a way that loses.
    bool freezes_fatally(const Scene& scene, std::size_t box) {
        if (!techniques_.freeze || !freeze_.is_held(scene, box)) return false;
        const Layout& frozen = freeze_.find(scene);
        return frozen[box] != off_board && is_fatal(scene, frozen);
    }

    /// The same for a move that is not yet made. Leaves the scene as it was.
    bool move_freezes_fatally(Scene& scene, std::size_t box, Square to) {
        const Square from = scene.boxes()[box];
        scene.move(box, to);
        const bool is_dead = freezes_fatally(scene, box);
        scene.move(box, from);
        return is_dead;
    }

    /// Tests the frozen boxes and the matching, whatever moved last.
    bool is_dead(const Scene& scene) {
        if (techniques_.freeze) return is_fatal(scene, freeze_.find(scene));
        return is_fatal(scene, Layout(scene.boxes().size(), off_board));
    }

private:
    bool is_fatal(const Scene& scene, LayoutView frozen) {
        return !problem_->all_on_targets(frozen) || (techniques_.matching && !matching_.exists(scene.boxes(), frozen));
    }

    const Problem* problem_;
    Techniques techniques_;
    Freeze freeze_;
    TargetMatching matching_;
};

}  // namespace puzzlescope::sokoban::solver
