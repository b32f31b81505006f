// A* over pushes, or over pulls from the end. It raises the lower bound as it goes, and ends with a proof.
#pragma once

#include "core/puzzles/sokoban/solver/paths/push_space.h"

namespace puzzlescope::sokoban::solver {

class OptimalSearch {
public:
    OptimalSearch(Deadlocks& deadlocks, model::Metric metric, Meter& meter);

    /// Searches until the meter reads `until`, or the monitor has a proof.
    void run(Work until);
    [[nodiscard]] Cost bound() { return space_.graph().priority(); }

private:
    void expand();

    model::Metric metric_;
    Meter* meter_;
    PushSpace space_;
};

}  // namespace puzzlescope::sokoban::solver
