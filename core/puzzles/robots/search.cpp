// The robots on the shared engine: their list of heuristics, and their domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/robots/domain.h"
#include "core/puzzles/robots/heuristics/matching.h"
#include "core/puzzles/robots/heuristics/of_boxes.h"
#include "core/puzzles/robots/puzzle.h"

namespace puzzlescope::robots {

using Heuristics = HeuristicList<Zero, Displaced, Manhattan, Matching>;

const model::Kind& kind() {
    static const model::Kind kind{"robots", "Robots", {model::Metric::moves}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return make_space(Domain(rules(), from), Heuristics(heuristic, rules(), metric, monitor), monitor);
}

}  // namespace puzzlescope::robots
