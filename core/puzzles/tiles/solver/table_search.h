// IDA* on pattern databases, a batch of nodes at a time.
#pragma once

#include "core/puzzles/tiles/solver/deepening.h"
#include "core/puzzles/tiles/tables/pattern_database.h"

namespace puzzlescope::tiles {

/// The database is for this board's shape, once turned.
std::unique_ptr<Deepening> make_table_search(const Board& board, PatternDatabasePtr database, search::Monitor& monitor);

}  // namespace puzzlescope::tiles
