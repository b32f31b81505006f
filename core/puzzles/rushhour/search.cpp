// Rush Hour on the shared engine: its list of heuristics, and its domain.
#include "core/puzzles/common/domain_space.h"
#include "core/puzzles/common/heuristic_list.h"
#include "core/puzzles/rushhour/domain.h"
#include "core/puzzles/rushhour/heuristics/blockers.h"
#include "core/puzzles/rushhour/heuristics/min_moves.h"
#include "core/puzzles/rushhour/puzzle.h"

namespace puzzlescope::rushhour {

using Heuristics = HeuristicList<Zero, MinMoves, Blockers>;

const model::Kind& kind() {
    static const model::Kind kind{
        "rushhour", "Rush Hour", {model::Metric::moves, model::Metric::slides}, Heuristics::infos()};
    return kind;
}

std::unique_ptr<model::SearchSpace> Puzzle::search_space(const model::Position& from, model::Metric metric,
                                                         std::string_view heuristic, search::Monitor& monitor) const {
    return make_space(Domain(rules(), from, metric), Heuristics(heuristic, rules(), metric, monitor), monitor);
}

std::optional<model::Deadlock> Puzzle::find_deadlock(const model::Position& position) const {
    search::Monitor monitor;
    if (Blockers(rules(), model::Metric::moves, monitor)(position) < infinite_cost) return std::nullopt;
    return model::Deadlock{};
}

}  // namespace puzzlescope::rushhour
