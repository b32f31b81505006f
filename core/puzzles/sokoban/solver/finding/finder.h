// Finds plans by running searches of several kinds in turns. A feature-space search either succeeds soon or is led
// astray by an early choice, so each is started afresh now and then, with other choices and more time.
#pragma once

#include "core/puzzles/sokoban/solver/context.h"
#include "core/puzzles/sokoban/solver/finding/feature_search.h"
#include "core/puzzles/sokoban/solver/finding/greedy_search.h"

namespace puzzlescope::sokoban::solver {

class Finder {
public:
    /// Finders with different numbers make different choices. Greedy search has none to make, so only number 0 runs it.
    Finder(Toolkit& toolkit, std::size_t number);

    /// Gives one search a turn. Tells the monitor if that proves the level unsolvable.
    std::optional<Route> run(Work turn);
    [[nodiscard]] bool is_finished() const;
    /// Drops every search under way, to free its memory.
    void retreat();

private:
    struct Lane {
        double position = 0;  ///< Work done, over the lane's share. The lane that is furthest behind goes next.
        Work budget = 0;
        Work left = 0;
        std::uint64_t attempts = 0;
        std::unique_ptr<GreedySearch> greedy;
    };

    std::optional<Route> run_greedy(std::size_t index, Work turn);
    std::optional<Route> run_feature_search(std::size_t index, Work turn);
    void start_feature_search(std::size_t index);
    void note_exhausted(std::size_t index);
    void close(std::size_t index);

    Toolkit* toolkit_;
    Meter* meter_;
    std::size_t number_;
    std::vector<Lane> lanes_;
    std::vector<std::unique_ptr<FeatureSearch>> searches_;  ///< In step with lanes_.
};

}  // namespace puzzlescope::sokoban::solver
