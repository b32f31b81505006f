// How large the tables of Snowman's and Sokoban's `pattern-database` may be. It is a count and never a time, so that a
// search expands the same nodes on every machine.
#pragma once

#include <algorithm>

#include "core/search/monitor.h"

namespace puzzlescope {

/// Over all the tables of one level. Each search builds its own, and this many take some hundredths of a second.
inline constexpr std::size_t usual_pattern_entries = std::size_t{2} << 20;

/// As many of the wanted entries as the search's memory allows.
inline std::size_t affordable_pattern_entries(std::size_t wanted, const search::Monitor& monitor) {
    // An entry takes up to 2 bytes. While its table is built, it may also wait in queues that take up to 24.
    constexpr std::size_t bytes_for_each = 32;
    return std::min(wanted, monitor.memory_left() / bytes_for_each);
}

}  // namespace puzzlescope
