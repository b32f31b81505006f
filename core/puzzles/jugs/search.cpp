// Water jugs on the shared engine: the list of heuristics, and the domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/common/plain_domain.h"
#include "core/puzzles/jugs/heuristics/differences.h"
#include "core/puzzles/jugs/puzzle.h"

namespace puzzlescope::jugs {

using Heuristics = HeuristicList<Zero, TotalDifference, MaxDifference, SumDifference>;

const model::Kind& kind() {
    static const model::Kind kind{"jugs", "Water jugs", {model::Metric::moves}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return make_space(PlainDomain(rules(), from), Heuristics(heuristic, rules(), metric, monitor), monitor);
}

}  // namespace puzzlescope::jugs
