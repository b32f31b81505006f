// A lower bound on what a layout's pushes are charged: the cheapest assignment of boxes to targets. With a flat
// potential that is the number of pushes.
#pragma once

#include "core/puzzles/sokoban/assignment.h"
#include "core/puzzles/sokoban/solver/paths/potential.h"
#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {

/// Distances allow for the player having to get round the box. On a level too large for an assignment at every node,
/// each box simply goes to its nearest storage.
class PushBound {
public:
    /// The potential must be flat unless the problem has_assignment().
    PushBound(const Problem& problem, Potential potential, Meter& meter);

    static bool has_assignment(const Problem& problem);
    [[nodiscard]] const Potential& potential() const { return potential_; }

    /// The bound for a layout, which after_move() then starts from.
    Cost set(LayoutView layout);
    /// The bound with one box elsewhere. Without spare storage that takes one augmenting path.
    Cost after_move(std::size_t box, Square to);

    /// Where the cheapest assignment sends the boxes of the layout that was set, if there is one.
    [[nodiscard]] std::optional<Layout> destinations() const;

private:
    void find_charges(Trips& trips, std::size_t target);
    bool add_box(Assignment& assignment, std::size_t box);
    Cost assign_all(Assignment& assignment);
    [[nodiscard]] Cost total(const Assignment& assignment) const;
    [[nodiscard]] const PushCount* row(std::size_t box) const {
        return &distances_[problem_->board().place(box, layout_[box]) * problem_->targets().size()];
    }

    const Problem* problem_;
    Potential potential_;
    Meter* meter_;
    search::Vector<PushCount> distances_;  ///< By place, then target. Empty on a level that is too large.
    Layout layout_;
    Cost bound_ = 0;
    Assignment assignment_;
    Assignment changed_;
};

}  // namespace puzzlescope::sokoban::solver
