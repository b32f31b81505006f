#include "core/model/inspect/findings.h"

#include <algorithm>
#include <cmath>

#include "core/model/compare/contender.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::model {
namespace {

using Topic = Finding::Topic;

std::string counted(std::uint64_t count, const std::string& noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string goal_distance_words(const Overestimate& found, Metric metric) {
    if (found.distance == 0) return "this is a goal";
    return std::string("the goal is ") + (found.exact ? "only " : "at most ") + cost_words(found.distance, metric) +
           " away";
}

Finding false_dead_end_finding(const Audit& audit, const Overestimate& found, Metric metric) {
    const bool is_infinite = search::is_dead_end(found.real_h);
    return {Topic::false_dead_end,
            "It calls a solvable position dead",
            "Here h is " + h_words(found.real_h) + (is_infinite ? "" : ", a marker for a dead end") + ", but " +
                goal_distance_words(found, metric) + ". " +
                (is_infinite ? "A search drops such a position, and may be left with no plan at all. "
                             : "A search puts such a position off until it has tried nearly everything else. ") +
                "It says this of " + counted(called_dead_wrongly(audit), "solvable state") + ".",
            {{found.position, found.explanation}}};
}

Finding goal_finding(const Audit& audit, const Overestimate& found) {
    return {Topic::goal,
            "It is not 0 at a goal",
            "This is a goal, but h is " + h_words(found.real_h) + ". " +
                (found.real_h > 0 ? "A search that has reached it may go on looking elsewhere. "
                                  : "A* may stop here while a shorter plan is still waiting. ") +
                "That holds for " + grouped(audit.goals_not_zero) + " of the " + counted(audit.goals, "goal") +
                " found.",
            {{found.position, found.explanation}}};
}

Finding overestimate_finding(const Overestimate& found, Metric metric) {
    return {Topic::overestimate,
            "It overestimates",
            "Here h is " + h_words(found.real_h) + ", but " + goal_distance_words(found, metric) +
                ". So A* with it may miss the shortest plan.",
            {{found.position, found.explanation}}};
}

Finding inconsistency_finding(const Inconsistency& found, const Terms& terms) {
    return {Topic::inconsistency,
            "It is inconsistent",
            "One step, " + terms.step(found.step) + ", takes h from " + h_words(found.real_h) + " on the left to " +
                h_words(found.real_successor_h) +
                " on the right. A step may lower it by 1 at most, or A* may expand a state twice.",
            {{found.position, found.explanation}, {found.successor, found.successor_explanation}}};
}

std::string blame_words(const Trap& trap, const Terms& terms) {
    if (trap.pieces.empty()) return "No order of moves wins from here, though we cannot name a piece that is at fault.";
    std::string cells;
    for (const Cell cell : trap.pieces) cells += (cells.empty() ? "" : " and ") + terms.cell(cell);
    return (trap.pieces.size() == 1 ? "The piece at fault is at " : "The pieces at fault are at ") + cells + ".";
}

/// A partial audit cannot tell whether the game was lost some steps earlier.
std::string loss_words(const Trap& trap, bool is_complete, const Terms& terms) {
    if (trap.step.empty()) return "The game is lost from the start";
    const std::string step = "“" + terms.step(trap.step) + "”";
    return is_complete ? "The step " + step + " lost the game" : "After the step " + step + " the game is lost";
}

std::vector<Finding> trap_findings(const Audit& audit, const Terms& terms) {
    std::vector<Finding> findings;
    if (!audit.waste) return findings;
    for (const Trap& trap : audit.waste->traps) {
        const double share = static_cast<double>(trap.expansions) / static_cast<double>(audit.waste->expanded);
        const std::string rank = std::to_string(findings.size() + 1);
        findings.push_back({Topic::trap,
                            "Wasted work " + rank + ": " + percent_words(share) + " under one lost position",
                            loss_words(trap, audit.complete, terms) + ", but h is " + h_words(trap.h) +
                                ", so the search spent " + counted(trap.expansions, "expansion") + " from here on. " +
                                blame_words(trap, terms),
                            {{trap.position, {}, trap.pieces}}});
    }
    return findings;
}

/// Those that take away A*'s guarantees.
std::vector<Finding> guarantee_findings(const Audit& audit, Metric metric, const Terms& terms) {
    std::vector<Finding> findings;
    if (audit.goal_not_zero) findings.push_back(goal_finding(audit, *audit.goal_not_zero));
    if (const std::optional<Overestimate>& found = audit.overestimate) {
        const auto shows_it = [&](const std::optional<Overestimate>& other) {
            return other && other->position == found->position;
        };
        const bool is_shown = shows_it(audit.false_dead_end) || shows_it(audit.goal_not_zero);
        if (!is_shown) findings.push_back(overestimate_finding(*found, metric));
    }
    if (audit.inconsistency && !audit.inconsistency->step.empty()) {
        findings.push_back(inconsistency_finding(*audit.inconsistency, terms));
    }
    for (Finding& finding : findings) finding.is_marked = audit.conventions.rewards_admissibility;
    return findings;
}

std::string ending_words(const Audit& audit) {
    if (audit.fault) return "The heuristic failed";
    if (audit.ending == search::Ending::memory) return "Memory ran out";
    return audit.ending == search::Ending::time ? "Time ran out" : "Stopped";
}

bool search_met_missed_dead_end(const Audit& audit) {
    const auto is_missed = [&](const Trap& trap) { return trap.h < audit.marker.value_or(search::infinite_real); };
    return audit.waste && std::ranges::any_of(audit.waste->traps, is_missed);
}

}  // namespace

std::vector<Finding> findings_of(const Audit& audit, Metric metric, const Terms& terms) {
    std::vector<Finding> findings;
    if (audit.false_dead_end) findings.push_back(false_dead_end_finding(audit, *audit.false_dead_end, metric));
    std::ranges::move(guarantee_findings(audit, metric, terms), std::back_inserter(findings));
    std::ranges::move(trap_findings(audit, terms), std::back_inserter(findings));
    std::stable_partition(findings.begin(), findings.end(), [](const Finding& finding) { return finding.is_marked; });
    for (Finding& finding : findings) {
        if (finding.is_marked) continue;
        finding.title += ", which is not marked";
        finding.words += " But " + marking_words(audit.conventions);
    }
    return findings;
}

std::string marking_words(const Conventions& conventions) {
    return "the course counts the problems that “" + std::string(info_of(conventions.marked_search).title) +
           "” solves, and with an admissible heuristic those may be fewer.";
}

std::string coverage_words(const Audit& audit) {
    if (audit.complete) {
        return "All " + grouped(audit.states) + " reachable states were checked. The findings hold for this level.";
    }
    const std::string ending = ending_words(audit) + " after " + counted(audit.states, "state");
    if (audit.checked_nothing()) return ending + ", before any was checked. This audit shows nothing.";
    return ending + ", so this audit is partial. It checked the steps out of " + counted(audit.expanded, "state") +
           ", and found the exact distance to a goal for " + counted(audit.settled, "state") +
           ". Nothing is claimed of the rest.";
}

std::string waste_words(const Audit& audit) {
    const std::optional<double> share = wasted_share(audit);
    if (!share || !audit.waste) return "";
    const Waste& waste = *audit.waste;
    const std::string search(info_of(waste.algorithm).title);
    const std::string all = (waste.finished ? " of its " : " of its first ") + counted(waste.expanded, "expansion");
    const std::string without_plan = waste.finished ? ", and found no plan." : ", with no plan so far.";
    const std::string end = waste.solved ? ", and found a plan." : without_plan;
    if (audit.complete) {
        const std::string part = waste.lost == 0 ? "none" : percent_words(*share);
        return search + " spent " + part + all + " in positions that were already lost" + end;
    }
    if (waste.lost == 0) return search + " spent an unknown part" + all + " in lost positions" + end;
    return search + " spent at least " + percent_words(*share) + all + " in positions that were already lost" + end;
}

bool misses_dead_ends(const Audit& audit) {
    return audit.dead_ends_spotted + audit.dead_ends_marked < audit.dead_ends || search_met_missed_dead_end(audit);
}

std::string dead_end_words(const Audit& audit) {
    const bool search_met_one = search_met_missed_dead_end(audit);
    if (audit.dead_ends == 0) return search_met_one ? "The search went into dead ends that h misses." : "";
    const std::uint64_t spotted = audit.dead_ends_spotted + audit.dead_ends_marked;
    std::string words = audit.marker ? "h is " + h_words(*audit.marker) + " or more on " : "h is infinite on ";
    words += grouped(spotted) + " of the " + counted(audit.dead_ends, "state");
    words += audit.complete ? " that cannot be won" : " proved lost in the part covered";
    if (const std::uint64_t wrong = called_dead_wrongly(audit); wrong > 0) {
        words += ", but also on " + counted(wrong, "solvable state");
    }
    const bool seems_flawless = spotted == audit.dead_ends;
    return words + (seems_flawless && search_met_one ? ". It misses others, which the search went into." : ".");
}

std::string no_estimate_words(const Audit& audit) {
    if (audit.checked_nothing()) return "No state was checked.";
    if (audit.goals == 0) {
        return audit.complete ? "No state can reach a goal." : "No goal was reached, so no distance is known.";
    }
    const bool knows_only_goals = audit.settled == audit.dead_ends + audit.goals;
    if (knows_only_goals && !audit.density.counts.empty()) return "No state short of a goal has a known distance.";
    if (called_dead_wrongly(audit) == 0) return "h is not finite on any state whose distance is known.";
    return "h calls solvable states dead, and estimates none whose distance is known.";
}

std::string cost_words(Cost cost, Metric metric) {
    std::string_view unit = name_of(metric);
    if (cost == 1) unit.remove_suffix(unit.ends_with("shes") ? 2 : 1);
    return std::to_string(cost) + " " + std::string(unit);
}

}  // namespace puzzlescope::model
