// The parts of the solver that can be switched off, to measure what each one buys and to test each by itself.
#pragma once

namespace puzzlescope::sokoban::solver {

struct Techniques {
    // Deadlock tests, besides dead squares.
    bool freeze = true;
    bool matching = true;
    bool corral_search = true;
    bool patterns = true;

    bool corral_pruning = true;

    // Finding a plan.
    bool feature_search = true;
    bool rally = true;
    bool wide_search = true;
    bool advisors = true;
    bool novelty = true;
    bool packing_plan = true;
    bool backward_search = true;

    bool shortening = true;
    bool optimal_search = true;
    bool detours = true;
};

}  // namespace puzzlescope::sokoban::solver
