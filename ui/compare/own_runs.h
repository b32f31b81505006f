// What Compare does for a heuristic of the user's: the runs that it races against, and the levels that it failed on.
#pragma once

#include "core/model/compare/comparison.h"

namespace puzzlescope::ui {

class OwnHeuristics;

/// Against the textbook's heuristic and our best, under the search that its course marks.
std::vector<model::Contender> usual_race(const model::OwnHeuristicPtr& heuristic, const model::Kind& kind);
/// These runs, with the heuristic in place of another from its file. Empty if none is from that file.
std::vector<model::Contender> runs_with(const model::OwnHeuristicPtr& heuristic, std::vector<model::Contender> runs,
                                        OwnHeuristics& own);
/// For a comparison over a collection that is over.
void note_failing_problems(const model::Comparison& comparison, OwnHeuristics& own);

}  // namespace puzzlescope::ui
