#include "core/model/puzzle.h"

namespace puzzlescope::model {

void Puzzle::solve(const Position& from, Metric metric, search::Monitor& monitor) const {
    search_space(from, metric, kind().strongest_admissible(metric).name, monitor)
        ->run({.algorithm = search::Algorithm::anytime_wastar, .admissible = true});
}

}  // namespace puzzlescope::model
