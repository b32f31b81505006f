// What each course asks of a heuristic, what it takes for granted of a level, and how it speaks of one.
#pragma once

#include "core/model/text/terms.h"
#include "core/own/file_heuristic.h"
#include "core/own/outline.h"

namespace puzzlescope::own {

model::Conventions conventions_of(const Outline& outline);

/// Why the file's heuristics would give false values on this level of their puzzle. Empty if they would not.
std::string objection_to(const Outline& outline, const model::Puzzle& puzzle);

/// file_heuristic(), with its course's conventions. It cannot be opened on a level that there is an objection to.
model::OwnHeuristicPtr course_heuristic(const HeuristicName& name, std::string label, const Environment& environment);

/// The terms in which a heuristic's author knows this level. With no heuristic, those of the board as it is shown.
model::Terms terms_for(const model::Puzzle& puzzle, const model::OwnHeuristicPtr& heuristic = {});

}  // namespace puzzlescope::own
