// The audits of one heuristic on several levels, added up and written out.
#pragma once

#include "core/model/inspect/findings.h"

namespace puzzlescope::model {

struct LevelAudit {
    std::size_t index = 0;  ///< In its collection, from 0.
    std::string title{};
    PuzzlePtr puzzle{};
    Metric metric = Metric::moves;
    Audit audit{};
    Terms terms{};
};

/// How many levels show each fault.
struct AuditTotals {
    void add(const Audit& audit);

    std::size_t levels = 0;
    std::size_t complete = 0;
    std::size_t unchecked = 0;   ///< Of the others, those of which no state was checked.
    std::size_t with_goals = 0;  ///< Those on which a goal was found, and so some distance is known.
    std::size_t inadmissible = 0;
    std::size_t inconsistent = 0;
    std::size_t with_false_dead_ends = 0;
    std::size_t not_zero_at_goals = 0;
    std::size_t failed = 0;
    // Over the searches of all levels.
    std::uint64_t expanded = 0;
    std::uint64_t lost = 0;
    bool is_waste_exact = true;  ///< If not, more of those may have been lost.
    Conventions conventions{};
};

/// A sentence for each question that an audit answers, those that matter most to the course first.
std::vector<std::string> summary_of(const AuditTotals& totals);

/// A finding's boards as lines of text, side by side.
std::vector<std::string> picture_of(const Puzzle& puzzle, const Finding& finding);

/// A whole document: the summary, a table of the levels, and each level's findings.
std::string audit_markdown(const std::string& heuristic, std::span<const LevelAudit> levels);

}  // namespace puzzlescope::model
