// Probes for the rules that a student writes: states, successors, keys and goal tests. See Probe.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

std::optional<Fault> probe_successors(Attempt& attempt);
std::optional<Fault> probe_goal_test(Attempt& attempt);

// For Rush Hour, where the state is the student's own.

std::optional<Fault> probe_making_states(Attempt& attempt);
std::optional<Fault> probe_vehicle_statuses(Attempt& attempt);
std::optional<Fault> probe_board_properties(Attempt& attempt);
std::optional<Fault> probe_action_names(Attempt& attempt);
std::optional<Fault> probe_keys(Attempt& attempt);

}  // namespace puzzlescope::check
