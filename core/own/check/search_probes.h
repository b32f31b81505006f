// Probes for the searches of Toronto's courses, which are run in the student's process. See Probe.
#pragma once

#include "core/own/check/part.h"

namespace puzzlescope::check {

/// How the marker calls a search of solution.py.
struct SearchTerms {
    std::optional<double> weight{};
    bool is_anytime = true;
    bool returns_statistics = false;
    double course_seconds = 0;
    double seconds = 0;  ///< For each problem.
};

/// On small boards, with a Manhattan distance of ours.
Probe timed_search(const SearchTerms& terms);
/// On a problem, with the student's heur_alternate if that is right.
Probe timed_search_on_problem(const SearchTerms& terms);

/// A heuristic under the course's greedy search.
std::optional<Fault> probe_in_course_engine(Attempt& attempt);
/// The same on a problem, and then Manhattan.
Probe course_engine_on_problem(double seconds);

/// solve.py's dfs and a_star, which give a list of states.
Probe path_search(bool must_be_shortest);
/// A heuristic under the student's a_star, and then Manhattan.
Probe path_search_on_problem(double seconds);

}  // namespace puzzlescope::check
