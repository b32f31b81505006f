// Sokoban on the shared engine: its list of heuristics, and its domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/sokoban/domain.h"
#include "core/puzzles/sokoban/heuristics/displaced.h"
#include "core/puzzles/sokoban/heuristics/manhattan.h"
#include "core/puzzles/sokoban/heuristics/matching.h"
#include "core/puzzles/sokoban/heuristics/pattern_database.h"
#include "core/puzzles/sokoban/puzzle.h"

namespace puzzlescope::sokoban {

using Heuristics = HeuristicList<Zero, Displaced, Manhattan, Matching, PatternDatabase>;

const model::Kind& kind() {
    static const model::Kind kind{
        "sokoban", "Sokoban", {model::Metric::moves, model::Metric::pushes}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return make_space(Domain(rules(), from, metric), Heuristics(heuristic, rules(), metric, monitor), monitor);
}

}  // namespace puzzlescope::sokoban
