#include "core/puzzles/sokoban/solver/deadlocks/corrals.h"

namespace puzzlescope::sokoban::solver {

std::unique_ptr<Corrals> Corrals::make(const Problem& problem, bool learns, Meter& meter) {
    std::unique_ptr<Corrals> made;
    with_bits_for(problem.board(), [&]<class Set>(const Set& /*empty*/) {
        made = std::make_unique<CorralsOn<Set>>(problem, learns, meter);
    });
    return made;
}

}  // namespace puzzlescope::sokoban::solver
