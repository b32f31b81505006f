// What an audit found, in plain words and each with its board. The command line, the window and Markdown share them.
#pragma once

#include "core/model/inspect/audit.h"
#include "core/model/text/terms.h"

namespace puzzlescope::model {

struct Finding {
    enum class Topic : std::uint8_t { false_dead_end, goal, overestimate, inconsistency, trap };

    /// A position, and what to draw on it.
    struct Exhibit {
        Position position;
        Explanation explanation{};
        std::vector<Cell> at_fault{};
    };

    Topic topic;
    std::string title;            ///< A few words.
    std::string words;            ///< What the boards show, and why it matters.
    std::vector<Exhibit> boards;  ///< One, or two for before and after a step.
    bool is_marked = true;        ///< If not, mending it earns nothing in the heuristic's course.
};

/// The gravest first, by the audit's conventions.
std::vector<Finding> findings_of(const Audit& audit, Metric metric, const Terms& terms = {});

/// For a course that does not reward admissibility, what it does reward. It starts in the middle of a sentence.
std::string marking_words(const Conventions& conventions);
/// How much of the space was covered.
std::string coverage_words(const Audit& audit);
/// "A* spent 62% of its 1,204 expansions in positions that were already lost." Empty if that was not measured.
std::string waste_words(const Audit& audit);
/// How many of the lost states the heuristic knows. Empty if none was proved lost.
std::string dead_end_words(const Audit& audit);
/// For an audit with no mean share, or with nothing in its density: why that is.
std::string no_estimate_words(const Audit& audit);

/// "14 moves", "1 push"
std::string cost_words(Cost cost, Metric metric);

inline std::uint64_t called_dead_wrongly(const Audit& audit) {
    return audit.false_dead_ends + audit.false_markers;
}
/// Whether some state that is proved lost has neither an infinite h nor a marker.
bool misses_dead_ends(const Audit& audit);
/// Of the expansions that were measured. Unless the audit is complete, it is only the least that the share can be.
inline std::optional<double> wasted_share(const Audit& audit) {
    if (!audit.waste || audit.waste->expanded == 0) return std::nullopt;
    return static_cast<double>(audit.waste->lost) / static_cast<double>(audit.waste->expanded);
}

}  // namespace puzzlescope::model
