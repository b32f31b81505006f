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

Finding inconsistency_finding(const Inconsistency& found) {
    return {Topic::inconsistency,
            "It is inconsistent",
            "One step, " + found.step + ", takes h from " + h_words(found.real_h) + " on the left to " +
                h_words(found.real_successor_h) +
                " on the right. A step may lower it by 1 at most, or A* may expand a state twice.",
            {{found.position, found.explanation}, {found.successor, found.successor_explanation}}};
}

std::string blame_words(const Trap& trap) {
    if (trap.pieces.empty()) return "No one piece is stuck, but no order of moves wins from here.";
    std::string cells;
    for (const Cell cell : trap.pieces) cells += (cells.empty() ? "" : ", ") + to_string(cell);
    return (trap.pieces.size() == 1 ? "The piece at fault is at " : "The pieces at fault are at ") + cells + ".";
}

Finding trap_finding(const Waste& waste, std::size_t rank) {
    const Trap& trap = waste.traps[rank];
    const double share = static_cast<double>(trap.expansions) / static_cast<double>(waste.expanded);
    return {Topic::trap,
            "Wasted work " + std::to_string(rank + 1) + ": " + percent_words(share) + " under one lost position",
            (trap.step.empty() ? "The level is lost from its start" : "The step “" + trap.step + "” lost the game") +
                ", but h is " + h_words(trap.h) + ", so the search spent " + counted(trap.expansions, "expansion") +
                " from here on. " + blame_words(trap),
            {{trap.position, {}, trap.pieces}}};
}

}  // namespace

std::vector<Finding> findings_of(const Audit& audit, Metric metric) {
    std::vector<Finding> findings;
    if (audit.false_dead_end) findings.push_back(false_dead_end_finding(audit, *audit.false_dead_end, metric));
    if (audit.goal_not_zero) findings.push_back(goal_finding(audit, *audit.goal_not_zero));
    const auto is_shown = [&](const Finding& shown) {
        return shown.boards[0].position == audit.overestimate->position;
    };
    if (audit.overestimate && std::ranges::none_of(findings, is_shown)) {
        findings.push_back(overestimate_finding(*audit.overestimate, metric));
    }
    if (audit.inconsistency && !audit.inconsistency->step.empty()) {
        findings.push_back(inconsistency_finding(*audit.inconsistency));
    }
    for (std::size_t rank = 0; audit.waste && rank < audit.waste->traps.size(); ++rank) {
        findings.push_back(trap_finding(*audit.waste, rank));
    }
    return findings;
}

std::string coverage_words(const Audit& audit) {
    if (audit.complete) {
        return "All " + grouped(audit.states) + " reachable states were checked. The findings hold for this level.";
    }
    const std::string cause = audit.fault                              ? "The heuristic failed"
                              : audit.ending == search::Ending::memory ? "Memory ran out"
                              : audit.ending == search::Ending::time   ? "Time ran out"
                                                                       : "Stopped";
    return cause + " after " + counted(audit.states, "state") + ": the steps out of " + grouped(audit.expanded) +
           " were checked, and the exact distance of " + grouped(audit.settled) +
           " is known. Nothing is claimed of the rest.";
}

std::string waste_words(const Audit& audit) {
    const std::optional<double> share = wasted_share(audit);
    if (!share) return "";
    const Waste& waste = *audit.waste;
    const std::string all = (waste.finished ? " of its " : " of its first ") + counted(waste.expanded, "expansion");
    const std::string words = std::string(info_of(waste.algorithm).title) + " spent " +
                              (waste.lost == 0 ? "none" : (audit.complete ? "" : "at least ") + percent_words(*share)) +
                              all + " in positions " + (audit.complete ? "that were already lost" : "proved lost");
    return words + (waste.finished && !waste.solved ? ", and found no plan." : ".");
}

std::string dead_end_words(const Audit& audit) {
    if (audit.dead_ends == 0) return "";
    const std::string verdict = audit.marker ? "h is " + h_words(*audit.marker) + " or more on " : "h is infinite on ";
    return verdict + grouped(audit.dead_ends_spotted + audit.dead_ends_marked) + " of the " +
           counted(audit.dead_ends, "state") + " proved lost.";
}

std::string cost_words(Cost cost, Metric metric) {
    std::string_view unit = name_of(metric);
    if (cost == 1) unit.remove_suffix(unit.ends_with("shes") ? 2 : 1);
    return std::to_string(cost) + " " + std::string(unit);
}

}  // namespace puzzlescope::model
