// How much of the machine this process may use. In a container or a cluster's job, that is less than the machine has.
#pragma once

#include <cstddef>
#include <limits>

namespace puzzlescope::platform {

/// Each is as large as it can be where nothing limits it.
struct Allowance {
    int cores = std::numeric_limits<int>::max();
    std::size_t memory_bytes = std::numeric_limits<std::size_t>::max();
};

Allowance process_allowance();

}  // namespace puzzlescope::platform
