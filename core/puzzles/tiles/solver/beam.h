// Beam search on a tile board, guided by Manhattan distance and linear conflicts.
#pragma once

#include "core/puzzles/tiles/board.h"

namespace puzzlescope::tiles {

/// A plan of fewer than `below` moves, if keeping the best `width` boards of each depth finds one.
std::optional<Plan> beam_search(const Board& board, std::size_t width, Cost below, search::Monitor& monitor);

}  // namespace puzzlescope::tiles
