// Probes for a student's heuristics, and for the function that orders their search. See Probe.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// Its value is that of one of the puzzle's own heuristics, wherever that is finite and `is_settled`, if given, agrees.
Probe exactly(std::string heuristic, std::function<bool(const model::Position&)> is_settled = {});

/// It gives a number, whichever that is.
std::optional<Fault> probe_any_number(Attempt& attempt);
/// It gives a whole number from 0 up, and never more than the moves that a plan of ours still needs.
std::optional<Fault> probe_admissible(Attempt& attempt);
/// For a handout that does not ask for admissibility: an overestimate gets a note.
std::optional<Fault> probe_number_noting_overestimates(Attempt& attempt);
/// UCLA's competition: the time that our A* takes with it.
Probe racing(double seconds);

/// fval_function is g + weight * h.
std::optional<Fault> probe_weighted_sum(Attempt& attempt);

}  // namespace puzzlescope::check
