// Holding a heuristic against the exact distance to the goal of every state that a level can reach.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::model {

/// A state whose h is above the cost of a plan from it.
struct Overestimate {
    Position position;
    Explanation explanation;
    Cost h = 0;
    Cost distance = 0;
    bool exact = true;                   ///< If not, the true distance may be smaller still.
    double real_h = search::as_real(h);  ///< With its fraction.
};

/// A step that lowers h by more than the 1 that it costs; or, with no step, a goal whose h is not 0.
struct Inconsistency {
    Position position;
    Explanation explanation;
    Cost h = 0;
    std::string step{};
    Position successor{};
    Explanation successor_explanation{};
    Cost successor_h = 0;
    double real_h = search::as_real(h);  ///< With their fractions.
    double real_successor_h = search::as_real(successor_h);
};

/// A lost position that a search stepped into from one that was not known to be lost.
struct Trap {
    Position position;
    std::string step;  ///< The one that lost the game. Empty if the start is lost.
    double h = 0;
    std::uint64_t expansions = 0;  ///< Of this node and of all that descend from it.
    std::vector<Cell> pieces{};    ///< Those at fault, where some can be named.
};

/// How much of one search with the heuristic went on positions that cannot be won.
struct Waste {
    search::Algorithm algorithm = search::Algorithm::astar;
    std::uint64_t expanded = 0;
    std::uint64_t lost = 0;  ///< Of those. Unless the audit is complete, there may be more.
    bool finished = false;   ///< The search came to its own end. If not, these are its first expansions.
    bool solved = false;
    std::vector<Trap> traps{};  ///< The three that took the most expansions, the worst first.
};

/// How many states have each finite h at each true distance. Wide ranges are cut into bins. A fraction is rounded up,
/// a negative h counts as 0, and markers are left out.
struct Density {
    Cost distance_bin = 1;
    Cost h_bin = 1;
    int columns = 0;
    int rows = 0;
    std::vector<std::uint64_t> counts;  ///< Row by row, from h = 0.

    [[nodiscard]] std::uint64_t at(int column, int row) const {
        const int bin = row * columns + column;
        return counts[static_cast<std::size_t>(bin)];
    }
};

struct Audit {
    std::uint64_t states = 0;    ///< Found.
    std::uint64_t expanded = 0;  ///< Those whose steps were all tested for consistency.
    std::uint64_t settled = 0;   ///< Those whose exact distance is known. The figures below are over these.
    bool complete = false;       ///< Every reachable state was found and settled.
    search::Ending ending = search::Ending::finished;
    double seconds = 0;

    std::optional<Cost> optimum;  ///< The start's distance, if it is settled.
    std::uint64_t dead_ends = 0;
    std::uint64_t dead_ends_spotted = 0;  ///< Those whose h is infinite.
    /// The mean of h / distance, over the states that are not goals and where both are finite and h is no marker.
    std::optional<double> mean_share;
    Density density;

    std::uint64_t overestimates = 0;    ///< States, settled or not, that are proved to be overestimated.
    std::uint64_t inconsistencies = 0;  ///< Steps, and goals.
    /// Of the overestimated states, one nearest to a goal: the easiest to check by eye.
    std::optional<Overestimate> overestimate;
    std::optional<Inconsistency> inconsistency;

    /// The least of some values that stand far above all others, as 1000 does when it is meant to say "dead".
    std::optional<double> marker{};
    std::uint64_t dead_ends_marked = 0;            ///< Lost states whose h is such a marker.
    std::uint64_t false_dead_ends = 0;             ///< States with a known plan whose h is infinite.
    std::uint64_t false_markers = 0;               ///< States with a known plan whose h is a marker.
    std::optional<Overestimate> false_dead_end{};  ///< Of either sort, one nearest to a goal.
    std::uint64_t goals = 0;
    std::uint64_t goals_not_zero = 0;
    std::optional<Overestimate> goal_not_zero{};
    std::optional<Waste> waste{};  ///< From an AuditJob that had the time for it.
    search::EvaluatorWork evaluator{};
    std::optional<EvaluatorFault> fault{};  ///< How an own heuristic failed. What was found until then is judged.
    Conventions conventions{};              ///< An own heuristic's.

    /// It ended before one state had its steps tested or its distance settled.
    [[nodiscard]] bool checked_nothing() const { return expanded == 0 && settled == 0; }
    /// On this level. Without a value when no fault was found in the part that was covered.
    [[nodiscard]] std::optional<bool> admissible() const { return verdict(overestimate.has_value()); }
    [[nodiscard]] std::optional<bool> consistent() const { return verdict(inconsistency.has_value()); }

private:
    [[nodiscard]] std::optional<bool> verdict(bool refuted) const {
        return refuted || complete ? std::optional(!refuted) : std::nullopt;
    }
};

/// Audits the space that `make_space` builds with this monitor. Enumerating ends early enough to judge what it found
/// within the monitor's time, or when `enough` is set. The monitor's `generated` counts the states as they are found.
Audit audit(const std::function<std::unique_ptr<SearchSpace>()>& make_space, search::Monitor& monitor,
            const std::stop_token& enough = {});

/// One audit, to be followed from another thread.
class AuditJob {
public:
    /// Uses the request's heuristic, metric, position and limits, and its algorithm for measuring the waste. In
    /// place of `auto` that is A*, or the search that an own heuristic is marked in. Throws BadRequest if the request
    /// does not fit the puzzle.
    AuditJob(PuzzlePtr puzzle, SolveRequest request);

    Audit run();
    /// Stops enumerating: run() judges the states found so far, and returns.
    void stop() { enough_.request_stop(); }
    /// Makes run() return at once, with few claims or none.
    void abandon() { abandon_.request_stop(); }

    [[nodiscard]] const search::Monitor& monitor() const { return monitor_; }
    [[nodiscard]] const SolveRequest& request() const { return request_; }

private:
    PuzzlePtr puzzle_;
    SolveRequest request_;
    std::stop_source enough_;
    std::stop_source abandon_;
    search::Monitor monitor_;
};

}  // namespace puzzlescope::model
