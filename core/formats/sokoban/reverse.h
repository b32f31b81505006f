// Solutions that were played backwards: from the solved board, a jump in brackets and then pulls, as in "[rr]LL".
#pragma once

#include "core/model/puzzle.h"

namespace puzzlescope::formats {

inline bool is_reverse(std::string_view moves) {
    return moves.starts_with('[');
}

/// The same moves forwards, after a walk from the player's start. Whether they solve the level is for a replay to say.
/// Throws BadPlan.
Plan forward_plan(const model::Puzzle& puzzle, std::string_view reverse_moves);

}  // namespace puzzlescope::formats
