// One thread's deadlock tests for one direction of search, in layers from the cheapest to the dearest.
#pragma once

#include <numeric>

#include "core/puzzles/sokoban/solver/deadlocks/box_tests.h"
#include "core/puzzles/sokoban/solver/deadlocks/corrals.h"

namespace puzzlescope::sokoban::solver {

class Deadlocks {
public:
    Deadlocks(const Problem& problem, const Techniques& techniques, Meter& meter)
        : problem_(&problem),
          techniques_(techniques),
          box_tests_(problem, techniques, meter),
          corrals_(Corrals::make(problem, techniques.patterns, meter)),
          all_boxes_(problem.origin().size()) {
        std::iota(all_boxes_.begin(), all_boxes_.end(), std::size_t{0});
    }
    Deadlocks(const Deadlocks&) = delete;
    Deadlocks& operator=(const Deadlocks&) = delete;

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Techniques& techniques() const { return techniques_; }
    BoxTests& box_tests() { return box_tests_; }
    /// Null if the floor is too large for them.
    Corrals* corrals() { return corrals_.get(); }

    /// Whether a corral near the box on this square is dead.
    bool has_dead_corral(const Scene& scene, const Walk& walk, Square moved, std::uint32_t most_states) {
        return techniques_.corral_search && has_corral(walk) &&
               corrals_->is_dead(scene.boxes(), walk.reached().front(), moved, most_states);
    }

    /// The boxes among whose moves there is a best one by this metric.
    const std::vector<std::size_t>& boxes_to_move(const Scene& scene, const Walk& walk, model::Metric metric) {
        const bool prunes =
            techniques_.corral_pruning && metric == model::Metric::pushes && problem_->motion() == Motion::push;
        if (!prunes || !has_corral(walk)) return all_boxes_;
        corrals_->list_boxes_to_move(scene.boxes(), walk.reached().front(), some_boxes_);
        return some_boxes_;
    }

private:
    [[nodiscard]] bool has_corral(const Walk& walk) const {
        return corrals_ && walk.reached().size() + all_boxes_.size() < problem_->board().floor().size();
    }

    const Problem* problem_;
    Techniques techniques_;
    BoxTests box_tests_;
    std::unique_ptr<Corrals> corrals_;
    std::vector<std::size_t> all_boxes_;
    std::vector<std::size_t> some_boxes_;
};

}  // namespace puzzlescope::sokoban::solver
