#include "core/model/puzzle.h"

#include "core/model/errors.h"

namespace puzzlescope::model {

void Puzzle::solve(const Position& from, Metric metric, search::Monitor& monitor) const {
    search_space(from, metric, kind().strongest_admissible(metric).name, monitor)
        ->run({.algorithm = search::Algorithm::anytime_wastar, .admissible = true});
}

void Puzzle::solve_with_a_push(const Position& /*from*/, Metric /*metric*/, search::Monitor& /*monitor*/) const {
    throw BadRequest(std::string(kind().title) + " has no search for a plan with a push");
}

}  // namespace puzzlescope::model
