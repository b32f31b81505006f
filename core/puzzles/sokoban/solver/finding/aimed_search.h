// Best-first search towards a given layout, push by push, on sets of squares. It knows nothing of packing, but a node
// costs it about a twentieth of what one costs feature-space search.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"
#include "core/puzzles/sokoban/solver/finding/aim.h"
#include "core/puzzles/sokoban/solver/finding/plan_search.h"
#include "core/puzzles/sokoban/solver/finding/trails.h"

namespace puzzlescope::sokoban::solver {

/// The earlier positions that one is compared with, to tell whether it shows anything new.
enum class Peers : std::uint8_t {
    same_score,
    same_counts,  ///< Of corrals and of boxes off the aim. These are larger groups, in which less is new.
};

/// A position's score is its distance from the aim, plus these weights, which are in pushes.
struct Style {
    int per_corral;
    int per_box_off_aim;
    /// A stray is a box that is neither where some box started nor on the aim, and is not the one now on its way.
    /// Without this, a search shoves every box a little nearer, and they end in a jam.
    int per_stray;
    /// Puts off a move that is far from every box and square still to be seen to, and opens no corral.
    int for_idle_move;
    /// For a position whose only news is a pair of squares. With 0, pairs are not noted.
    int for_new_pair;
    int for_nothing_new;
    Peers peers;
    std::uint32_t corral_states;            ///< How hard it tries to prove each new corral dead.
    std::uint64_t positions_per_hard_look;  ///< One in this many has all its corrals tried much harder.
};

/// Some steps from a problem's origin: where the player starts, and then pushes or pulls.
struct Lead {
    Square player = off_board;
    Route steps{};
};

/// The best position that a search has come to.
struct BestPosition {
    Layout layout{};  ///< Empty if there is none yet.
    Lead lead{};
    Work found_at = 0;  ///< What the meter read then.
};

/// What one search is asked to do.
struct AimSettings {
    Style style;
    Layout aim;
    Tolls tolls{};
    Lead lead{};  ///< The positions along this are put in the queue first.
    std::uint64_t seed = 0;
};

/// Works in either direction. Whatever its aim, it stops at the problem's end, or on meeting a trail that goes the
/// other way.
class AimedSearch : public PlanSearch {
public:
    /// Whether the board is small enough.
    static bool can_run_on(Deadlocks& deadlocks) {
        return deadlocks.corrals() != nullptr && Aim::fits(deadlocks.problem().board());
    }
    static std::unique_ptr<AimedSearch> make(Deadlocks& deadlocks, Trails& trails, const AimSettings& settings,
                                             Meter& meter);

    /// It tells positions apart by a hash alone.
    [[nodiscard]] bool is_complete() const final { return false; }
    [[nodiscard]] virtual BestPosition best() const = 0;
};

}  // namespace puzzlescope::sokoban::solver
