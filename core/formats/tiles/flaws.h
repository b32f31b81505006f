// What is wrong with a tile board as it is written, and whether it is meant for one at all.
#pragma once

#include "core/formats/tiles/board.h"
#include "core/model/level.h"

namespace puzzlescope::formats {

/// `passage` is where the board was taken from. A goal needs no shape of its own.
std::optional<model::Remark> flaw_in(const TileBoard& board, Passage passage, bool needs_shape);

/// Enough to tell a slip in a board from numbers that mean something else: nearly all are different tiles.
bool is_clearly_tiles(const TileBoard& board);

}  // namespace puzzlescope::formats
