// The legends that some grids could be drawn in, going by where their letters stand and how many there are of each.
#pragma once

#include "core/formats/sokoban/letter_grid.h"

namespace puzzlescope::formats {

struct CandidateLegend {
    Legend legend;
    /// How many letters it gives another meaning than they have in .sok files, such as '$' for storage.
    int oddity = 0;
};

/// Those under which the most grids have one player and storage for their boxes, and look most like published levels.
/// The ones with the most usual letters come first.
std::vector<CandidateLegend> candidate_legends(const std::vector<LetterGrid>& grids);

/// A start for the user where there is no candidate: only the wall and the floor.
Legend wall_and_floor(const LetterGrid& grid);

}  // namespace puzzlescope::formats
