// One Sokoban level as text, in the form that every Sokoban program loads.
#pragma once

#include "core/model/level.h"

namespace puzzlescope::formats {

/// What stands above the level in its file.
enum class Above : std::uint8_t {
    nothing,
    header,  ///< Notes on the collection.
    board,   ///< Another level, with no more than keys below its board.
    notes,   ///< Another level, with a comment or solutions.
};

/// The title, the board, the notes and the solutions. Throws WriteError for anything that would not be read back.
std::string sok_text(model::Level level, Above above = Above::nothing);

}  // namespace puzzlescope::formats
