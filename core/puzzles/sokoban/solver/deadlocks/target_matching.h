// Whether each box can still have a target of its own, now that the frozen boxes are as good as walls.
#pragma once

#include "core/puzzles/sokoban/solver/layout_table.h"
#include "core/puzzles/sokoban/solver/problem.h"
#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {

/// It asks only whether there is an assignment, with a bit for each target. That makes it 35 times as fast as the
/// shared Assignment in the `sokoban-copies` benchmark.
class TargetMatching {
public:
    TargetMatching(const Problem& problem, Meter& meter);

    /// `frozen` is the layout with all but its frozen boxes off the board. Passes any level with over 64 targets.
    bool exists(LayoutView layout, LayoutView frozen);

private:
    /// A bit for each of the problem's targets.
    using Targets = std::uint64_t;
    static constexpr std::size_t most_targets = 64;

    /// For each square, the targets that a box can get to. Kept for each set of frozen boxes.
    const Targets* reach_past(LayoutView frozen);
    bool augment(std::size_t box);

    const Problem* problem_;
    Meter* meter_;
    Scene walls_;
    Trips trips_;
    std::vector<Targets> allowed_;  ///< By box.
    Layout key_;
    std::optional<LayoutTable<std::uint32_t>> frozen_sets_;  ///< Each with its record in reaches_.
    search::Arena reaches_;

    std::array<Targets, most_targets> choices_{};
    std::array<std::uint8_t, most_targets> owners_{};
    Targets taken_ = 0;
    Targets tried_ = 0;
};

}  // namespace puzzlescope::sokoban::solver
