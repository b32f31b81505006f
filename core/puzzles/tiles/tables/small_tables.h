// The pattern databases that are quick enough to build when a board first needs them. They are kept in memory only.
#pragma once

#include "core/puzzles/tiles/tables/pattern_database.h"

namespace puzzlescope::tiles::small_tables {

inline bool serve(Shape shape) {
    return shape.size() <= most_table_cells;
}

/// The tables for a shape that Turn gives, built within the monitor's limits unless this process has them already.
PatternDatabasePtr get(Shape shape, search::Monitor& monitor);

}  // namespace puzzlescope::tiles::small_tables
