// Probes for Columbia's program, which is judged by the output.txt that it writes. See Probe.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// Runs the method that the part is named after: bfs, dfs or ast. `file_name` is for the command that is shown.
Probe columbia_method(std::string file_name, double seconds);

}  // namespace puzzlescope::check
