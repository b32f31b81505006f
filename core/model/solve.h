// Asking for a search on any puzzle, and following it from another thread.
#pragma once

#include "core/model/evaluator.h"

namespace puzzlescope::model {

struct SolveRequest {
    /// Its `admissible` is ignored: that comes from the heuristic's declaration.
    search::Settings settings{.algorithm = search::Algorithm::automatic};
    search::Limits limits{.seconds = 10};
    std::string heuristic{};           ///< Empty for the strongest admissible one.
    std::optional<Metric> metric{};    ///< By default, the level's.
    std::optional<Position> from{};    ///< By default, the start.
    std::optional<Plan> known_plan{};  ///< A solution from `from`, for the search to beat.
    OwnHeuristicPtr own{};             ///< Takes the place of the puzzle's heuristics, and `heuristic` is its name.
    Cost known_bound = 0;              ///< What an earlier search from `from` has proved.
    /// For a player's game: its actions so far, whose end takes the place of `from`. A plan then has to win the game,
    /// so where that needs a push (see Puzzle::least_pushes), the search is `auto` whatever the settings say.
    std::optional<Plan> played{};
    search::PlanListener on_plan{};  ///< For the plans that the search finds itself.
};

struct SolveResult : search::Result {
    Metric metric = Metric::moves;
    std::optional<double> own_start_h{};    ///< What the request's own heuristic said of the start.
    std::optional<EvaluatorFault> fault{};  ///< How that heuristic failed. The best plan until then is kept.
};

/// One search. Every plan is replayed on the plain rules before it can be seen.
///
/// `auto` is the puzzle's own solver. When asked for something only the shared engine has (an observer, cost bounds,
/// a budget, a way of cycle checking, another heuristic), it is anytime weighted A* there.
class SolveJob {
public:
    /// Throws BadRequest if the request does not fit the puzzle.
    SolveJob(PuzzlePtr puzzle, SolveRequest request);

    /// Searches on the calling thread. Call it once; the clock starts then.
    SolveResult run(Observer* observer = nullptr);
    /// Safe from any thread, before or during run(), which then returns the best plan so far.
    void stop() { stop_.request_stop(); }

    /// Live counts and the best plan, safe to read from any thread.
    [[nodiscard]] const search::Monitor& monitor() const { return monitor_; }
    [[nodiscard]] const PuzzlePtr& puzzle() const { return puzzle_; }
    /// The request, with every default filled in.
    [[nodiscard]] const SolveRequest& request() const { return request_; }

private:
    void search(Observer* observer);

    PuzzlePtr puzzle_;
    bool needs_push_ = false;
    SolveRequest request_;
    std::stop_source stop_;
    search::Monitor monitor_;
    std::optional<double> own_start_h_;
};

/// Fills in the request's defaults for this puzzle. Throws BadRequest if it does not fit.
SolveRequest complete(const Puzzle& puzzle, SolveRequest request);

inline SolveResult solve(PuzzlePtr puzzle, SolveRequest request = {}) {
    return SolveJob(std::move(puzzle), std::move(request)).run();
}

}  // namespace puzzlescope::model
