// Snowman on the shared engine: its list of heuristics, and its domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/common/plain_domain.h"
#include "core/puzzles/snowman/heuristics/displaced.h"
#include "core/puzzles/snowman/heuristics/manhattan.h"
#include "core/puzzles/snowman/heuristics/pattern_database.h"
#include "core/puzzles/snowman/heuristics/push_distance.h"
#include "core/puzzles/snowman/puzzle.h"

namespace puzzlescope::snowman {

using Heuristics = HeuristicList<Zero, Displaced, Manhattan, PushDistance, PatternDatabase>;

const model::Kind& kind() {
    static const model::Kind kind{"snowman", "Snowman", {model::Metric::moves}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return make_space(PlainDomain(rules(), from), Heuristics(heuristic, rules(), metric, monitor), monitor);
}

}  // namespace puzzlescope::snowman
