// Probes for Columbia's program, which is judged by the output.txt that it writes. See Probe.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// For each board, unless the user sets a time. Running out of less than this is never a fault.
inline constexpr double columbia_seconds = 10;

/// Runs the method that the part is named after: bfs, dfs or ast. `file_name` is for the command that is shown.
Probe columbia_method(std::string file_name, double seconds);

}  // namespace puzzlescope::check
