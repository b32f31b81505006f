// Where Sokoban's player must end, when a file only hints at it or the user says otherwise.
#pragma once

#include "core/model/level.h"
#include "core/puzzles/sokoban/rules.h"

namespace puzzlescope::formats {

/// The rule of a UCLA file. In the years that want the keeper on a goal, a comment says that neither the boxes nor the
/// keeper may be left off one.
sokoban::Finish finish_in_comments(std::string_view text);

/// Says which rule is in force for a file whose comments point to `hinted`.
model::Assumption finish_assumption(sokoban::Finish hinted, std::optional<sokoban::Finish> chosen);

/// Gives a Sokoban level this rule. If that changes it, it loses its par, and the solutions that no longer solve it.
void set_finish(model::Level& level, sokoban::Finish finish);

}  // namespace puzzlescope::formats
