// The robots' `displaced` and `manhattan` heuristics, which are Sokoban's, as they look only at the boxes.
#pragma once

#include "core/puzzles/robots/rules.h"
#include "core/puzzles/sokoban/heuristics/displaced.h"
#include "core/puzzles/sokoban/heuristics/manhattan.h"

namespace puzzlescope::robots {

template <class SokobanHeuristic>
class OfBoxes {
public:
    OfBoxes(const Rules& rules, SokobanHeuristic heuristic) : rules_(&rules), heuristic_(std::move(heuristic)) {}

    Cost operator()(const model::Position& position) { return heuristic_(alone(position)); }
    model::Explanation explain(const model::Position& position) { return heuristic_.explain(alone(position)); }

private:
    const model::Position& alone(const model::Position& position) {
        rules_->single_out(position, 0, alone_);
        return alone_;
    }

    const Rules* rules_;
    SokobanHeuristic heuristic_;
    model::Position alone_;
};

struct Displaced : OfBoxes<sokoban::Displaced> {
    static constexpr model::HeuristicInfo info{
        .name = "displaced",
        .summary = "Boxes that are on no storage cell",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    explicit Displaced(const Rules& rules) : OfBoxes(rules, sokoban::Displaced(rules.warehouse())) {}
};

struct Manhattan : OfBoxes<sokoban::Manhattan> {
    static constexpr model::HeuristicInfo info{
        .name = "manhattan",
        .summary = "Each box's Manhattan distance to the nearest storage cell",
        .admissible = {model::Metric::moves},
        .consistent = {model::Metric::moves},
    };

    Manhattan(const Rules& rules, model::Metric metric, search::Monitor& monitor)
        : OfBoxes(rules, sokoban::Manhattan(rules.warehouse(), metric, monitor)) {}
};

}  // namespace puzzlescope::robots
