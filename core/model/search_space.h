// A level under one metric and one heuristic, as the shared engine sees it. Each call here hides a compiled loop.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "core/model/geometry.h"
#include "core/model/position.h"
#include "core/search/estimate.h"
#include "core/search/observer.h"

namespace puzzlescope::model {

/// One part of a heuristic's value, tied to the board. For jugs, a cell's x is the jug's number.
struct Term {
    Cell from;  ///< The piece.
    Cell to;    ///< Where it is sent; the same cell when the term only marks the piece.
    Cost cost = 0;
};

/// How a heuristic gets its value. Empty for one that has nothing to show.
using Explanation = std::vector<Term>;

using Observer = search::Observer<Position>;
using Search = search::Search<Position>;
using NodeView = search::NodeView<Position>;
using Arrival = search::Arrival<Position>;

/// A step is one unit of the metric: an action under `moves`, a walk and a push under `pushes`, a whole slide under
/// `slides`. So every step costs 1. Positions are canonical: those that the metric cannot tell apart are equal.
/// For one thread at a time.
class SearchSpace {
public:
    using Visitor = std::function<void(Action step, const Position& successor)>;

    virtual ~SearchSpace() = default;

    [[nodiscard]] virtual Position start() = 0;
    [[nodiscard]] virtual bool is_goal(const Position& position) = 0;
    virtual void for_each_successor(const Position& position, const Visitor& visit) = 0;
    [[nodiscard]] virtual std::string step_name(Action step) const = 0;
    [[nodiscard]] virtual const PositionPacker& packer() const = 0;

    /// A path of steps as single actions.
    [[nodiscard]] virtual Plan spell_out(const Plan& path) { return path; }
    /// The cost of those actions, where it can be less than the number of steps.
    [[nodiscard]] virtual std::optional<Cost> cost_of(const Plan& /*plan*/) { return std::nullopt; }
    /// Whether the only short cycle is undoing a step.
    [[nodiscard]] virtual bool has_long_cycles() const { return false; }

    [[nodiscard]] virtual Cost estimate(const Position& position) = 0;
    /// The same with its fraction, if it has one, and infinite for a dead end.
    [[nodiscard]] virtual double real_estimate(const Position& position, const Arrival& /*arrival*/) {
        return search::as_real(estimate(position));
    }
    /// Whether real_estimate() can say more than estimate().
    [[nodiscard]] virtual bool has_real_values() const { return false; }
    [[nodiscard]] virtual Explanation explain(const Position& position) = 0;

    /// A search to be run a few visits at a time. The observer may be null.
    [[nodiscard]] virtual std::unique_ptr<Search> search(const search::Settings& settings, Observer* observer) = 0;
    /// The same search, unobserved and to its end.
    virtual void run(const search::Settings& settings) { search(settings, nullptr)->finish(); }
};

}  // namespace puzzlescope::model
