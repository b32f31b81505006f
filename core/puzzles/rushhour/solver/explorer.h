// A first plan for a large and crowded Rush Hour board, where `blockers` is flat for dozens of moves.
#pragma once

#include "core/puzzles/rushhour/domain.h"
#include "core/puzzles/rushhour/heuristics/blockers.h"
#include "core/search/strategies.h"

namespace puzzlescope::rushhour {

/// Best-first width search (Lipovetzky and Geffner, 2017): positions that put a vehicle where it has not been come
/// first, then those that do so for a pair of vehicles, then the rest, and `blockers` orders each class.
class Explorer {
public:
    Explorer(const Rules& rules, const model::Position& from, model::Metric metric, search::Monitor& monitor);

    bool take_turn();

private:
    class Novelty {
    public:
        Novelty(const Rules& rules, search::Monitor& monitor);

        Cost operator()(const model::Position& position) { return blockers_(position); }
        Cost after(const model::Position& parent, Cost parent_value, Action step, const model::Position& position);

    private:
        bool is_new(std::uint64_t feature);

        Blockers blockers_;
        search::Block seen_;  ///< A bit for each feature's hash. A collision only delays a position.
    };

    Domain scored_;  ///< Under the metric asked for. The search itself goes cell by cell.
    search::Monitor& monitor_;
    std::uint64_t turn_;
    search::Monitor part_;
    std::optional<search::BestFirstSearch<Domain, Novelty>> search_;
};

}  // namespace puzzlescope::rushhour
