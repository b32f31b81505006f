// The deadlock tests that need no walk of the player's: small sets of boxes, frozen boxes and the matching.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/box_sets.h"
#include "core/puzzles/sokoban/solver/deadlocks/freeze.h"
#include "core/puzzles/sokoban/solver/deadlocks/target_matching.h"
#include "core/puzzles/sokoban/solver/techniques.h"

namespace puzzlescope::sokoban::solver {

/// Boxes may be off the board.
class BoxTests {
public:
    BoxTests(const Problem& problem, const Techniques& techniques, Meter& meter)
        : problem_(&problem),
          techniques_(techniques),
          meter_(&meter),
          freeze_(problem, meter),
          matching_(problem, meter) {}

    /// Tables are built only once a search has run long enough to pay for them. Either may be null.
    void use(const BoxSets* pairs, const BoxSets* triples) {
        pairs_ = pairs;
        triples_ = triples;
    }

    /// Whether the box would be in a dead pair on this square, with the player on that side.
    bool joins_dead_pair(LayoutView layout, std::size_t box, Square square, Direction side) {
        if (pairs_ == nullptr) return false;
        meter_->spend(cost::glance(layout.size()));
        return pairs_->is_dead(layout, box, square, side);
    }
    /// The same for pairs and triples.
    bool joins_dead_set(LayoutView layout, std::size_t box, Square square, Direction side) {
        if (triples_ == nullptr) return joins_dead_pair(layout, box, square, side);
        meter_->spend(cost::glance(layout.size()) + cost::triples(layout.size()));
        return triples_->is_dead(layout, box, square, side);
    }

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
    Meter* meter_;
    Freeze freeze_;
    TargetMatching matching_;
    const BoxSets* pairs_ = nullptr;
    const BoxSets* triples_ = nullptr;
};

}  // namespace puzzlescope::sokoban::solver
