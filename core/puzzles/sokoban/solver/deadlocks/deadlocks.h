// One thread's deadlock tests for one direction of search, in layers from the cheapest to the dearest.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/corral_pruning.h"
#include "core/puzzles/sokoban/solver/deadlocks/corral_search.h"

namespace puzzlescope::sokoban::solver {

class Deadlocks {
public:
    Deadlocks(const Problem& problem, const Techniques& techniques, Meter& meter)
        : problem_(&problem),
          techniques_(techniques),
          jams_(problem, techniques, meter),
          corral_search_(problem, jams_, meter),
          corral_pruning_(problem, meter) {}
    Deadlocks(const Deadlocks&) = delete;
    Deadlocks& operator=(const Deadlocks&) = delete;

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Techniques& techniques() const { return techniques_; }
    Jams& jams() { return jams_; }

    /// Whether a corral near the box on this square is dead.
    bool has_dead_corral(const Scene& scene, const Walk& walk, Square moved, std::size_t most_states) {
        return techniques_.corral_search && corral_search_.is_dead(scene, walk, moved, most_states);
    }
    [[nodiscard]] LayoutView corral_culprits() const { return corral_search_.culprits(); }

    /// The boxes among whose moves there is a best one by this metric.
    const std::vector<std::size_t>& boxes_to_move(const Scene& scene, const Walk& walk, model::Metric metric) {
        const bool prunes = techniques_.corral_pruning && metric == model::Metric::pushes;
        return prunes ? corral_pruning_.boxes_to_move(scene, walk) : corral_pruning_.all_boxes();
    }

private:
    const Problem* problem_;
    Techniques techniques_;
    Jams jams_;
    CorralSearch corral_search_;
    CorralPruning corral_pruning_;
};

}  // namespace puzzlescope::sokoban::solver
