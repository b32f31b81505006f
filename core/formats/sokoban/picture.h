// From a drawn board to a puzzle. Its letters tell whether it is Sokoban's XSB, Toronto's Sokoban, or Snowman.
#pragma once

#include "core/formats/board_rows.h"
#include "core/formats/sokoban/legend_guess.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// Sets the level's puzzle, and may add warnings. `destination` is Snowman's "x, y", or empty. `offer` may be null;
/// it is asked only if XSB's letters make an unlikely level. Throws Fault.
void read_picture(model::Level& level, BoardRows board, Passage destination = {}, const LegendOffer* offer = nullptr);

/// The same for a board that is known to be in XSB's own letters, "# @+$*.".
void read_xsb(model::Level& level, BoardRows board);

}  // namespace puzzlescope::formats
