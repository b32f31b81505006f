// What a student starts from: the course's problems beside their solution, or a template of ours.
#pragma once

#include <stop_token>

#include "core/model/level.h"
#include "core/own/outline.h"

namespace puzzlescope::own {

/// The file with the most sound levels of the solution's puzzle: the solution itself, or one of the course's files or
/// folders beside it. Empty if there is none. They are read, and never run.
QString problems_beside(const QString& solution, const Outline& outline, const std::stop_token& stop = {});

/// The boards of Columbia's handout, which comes with no file of them. Their goal has the blank first.
model::CollectionPtr columbia_boards();

/// A commented Python file with a working heuristic for this puzzle.
std::string python_template(const model::Kind& kind);

}  // namespace puzzlescope::own
