// The verdicts of an audit, from a graph of states whose distances have been measured.
#pragma once

#include "core/model/inspect/audit.h"
#include "core/model/inspect/state_graph.h"

namespace puzzlescope::model {

/// Whether h is above a limit by more than the rounding of a sum of real numbers.
inline bool exceeds(double h, double limit) {
    constexpr double rounding = 1e-9;
    return h > limit + rounding;
}

/// The audit so far, with what the distances say added. It works on a copy, so that an interruption leaves nothing
/// half counted.
Audit judge(Audit audit, const StateGraph& graph, SearchSpace& space, search::Monitor& monitor);

}  // namespace puzzlescope::model
