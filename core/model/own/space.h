// The search space of a request, whether its heuristic is the puzzle's or the user's own.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::model {

/// What a space is opened for, which tells how far ahead an own heuristic may be asked.
enum class Purpose : std::uint8_t {
    watching,  ///< Somebody follows each step, so the heuristic is asked only what is shown.
    searching,
    auditing,
};

/// For a request that has been through complete(). The puzzle and the monitor outlive the result. While it waits for an
/// own heuristic it calls the monitor's check(), and then `also_check`. Throws EvaluatorError.
std::unique_ptr<SearchSpace> open_space(const Puzzle& puzzle, const SolveRequest& request, search::Monitor& monitor,
                                        Purpose purpose, std::function<void()> also_check = {});

}  // namespace puzzlescope::model
