#include "app/cli/report.h"

#include "app/cli/console.h"
#include "app/cli/own_heuristics.h"
#include "core/formats/deciding.h"
#include "core/model/inspect/findings.h"
#include "core/model/text/numbers.h"

namespace puzzlescope::cli {
namespace {

/// Why a search that was stopped by no clock has no plan.
std::string reason_text(const model::SolveResult& result) {
    if (result.fault) return "the heuristic failed";
    if (result.ending == search::Ending::budget) return "the budget of expansions is spent";
    const std::uint64_t dropped = result.statistics.evaluator.dead_ends;
    if (result.ending != search::Ending::finished || dropped == 0) return "";
    return "the search ran dry after the heuristic called " + model::grouped(dropped) +
           (dropped == 1 ? " position" : " positions") + " dead; `audit` shows whether it was right";
}

std::string outcome_text(const model::SolveResult& result) {
    const search::Statistics& counts = result.statistics;
    const std::string bound =
        counts.lower_bound > 0 ? "; a plan needs at least " + cost_words(counts.lower_bound, result.metric) : "";
    switch (result.status) {
        case search::Status::solved: break;
        case search::Status::unsolvable: return "unsolvable";
        case search::Status::not_found: {
            const std::string reason = reason_text(result);
            return "no plan found, though there may be one" + (reason.empty() ? "" : ": " + reason) + bound;
        }
        case search::Status::timeout: return "out of time, with no plan" + bound;
        case search::Status::memory: return "out of memory, with no plan" + bound;
        case search::Status::cancelled: return "cancelled, with no plan" + bound;
    }
    const std::string solved = "solved in " + cost_words(counts.best_cost, result.metric);
    if (result.optimal()) return solved + ", optimal";
    const bool starved = result.ending == search::Ending::memory;
    if (result.fault) return solved + ", then the heuristic failed" + bound;
    return solved + (starved ? ", then out of memory" : ", not proved optimal") + bound;
}

/// To follow an outcome that a wrong guess at the file's notation would give too.
std::string caveat_text(const model::Level& level, const model::SolveResult& result) {
    const std::string assumed = formats::may_be_misread(result) ? formats::deciding_assumptions(level) : "";
    return assumed.empty() ? "" : ", assuming that " + assumed;
}

}  // namespace

model::JsonObject result_json(const NumberedLevel& level, const model::SolveResult& result) {
    const model::Puzzle& puzzle = *level.puzzle;
    const search::Statistics& counts = result.statistics;
    std::vector<model::JsonObject> improvements;
    improvements.reserve(result.improvements.size());
    for (const search::Improvement& step : result.improvements) {
        improvements.push_back(model::JsonObject().add("seconds", step.seconds).add("cost", step.cost));
    }
    const Plan plan = result.plan.value_or(Plan());
    model::JsonObject json = level.json();
    json.add("status", name_of(result.status)).add("metric", name_of(result.metric));
    json.add("cost", finite(counts.best_cost)).add("optimal", result.optimal());
    json.add("lower_bound", finite(counts.lower_bound));
    json.add("actions", action_names(puzzle, plan)).add("plan", puzzle.write_plan(puzzle.start(), plan));
    json.add("expanded", counts.expanded).add("generated", counts.generated).add("max_depth", counts.max_depth);
    json.add("seconds", counts.seconds).add("improvements", improvements);
    if (counts.evaluator.calls > 0) {
        json.add("heuristic_calls", counts.evaluator.calls).add("heuristic_seconds", counts.evaluator.seconds);
    }
    if (const std::string reason = reason_text(result); !result.plan && !reason.empty()) json.add("reason", reason);
    if (result.fault) json.add("error", fault_json(puzzle, *result.fault));
    return json;
}

std::string result_text(const NumberedLevel& level, const model::SolveResult& result) {
    const search::Statistics& counts = result.statistics;
    std::string text = level.heading() + ": " + outcome_text(result) + caveat_text(level, result);
    if (result.plan && !result.plan->empty()) {
        text += "\n  " + level.puzzle->write_plan(level.puzzle->start(), *result.plan);
    }
    text += level.assumptions_text();
    text += "\n  " + model::grouped(counts.expanded) + " expanded, " + model::grouped(counts.generated) +
            " generated, depth " + model::grouped(counts.max_depth) + ", " + model::fixed(counts.seconds, 3) + " s";
    if (counts.evaluator.calls == 0) return text;
    return text + ", of which " + model::fixed(counts.evaluator.seconds, 3) + " s in " +
           model::grouped(counts.evaluator.calls) + " calls of the heuristic";
}

std::string replay_text(const model::Puzzle& puzzle, const Plan& plan, const model::Replay& replay) {
    if (const std::optional<std::size_t> step = replay.illegal_step) {
        return "step " + std::to_string(*step + 1) + ", " + puzzle.action_name(plan[*step]) + ", is illegal";
    }
    const std::string costs = listed(puzzle.kind().metrics.list(),
                                     [&](model::Metric metric) { return cost_words(replay.score.in(metric), metric); });
    return replay.solves ? "valid, " + costs : "every step is legal, but the goal is not reached after " + costs;
}

std::vector<std::string> action_names(const model::Puzzle& puzzle, const std::vector<Action>& actions) {
    std::vector<std::string> names;
    names.reserve(actions.size());
    for (const Action action : actions) names.push_back(puzzle.action_name(action));
    return names;
}

std::optional<Cost> finite(Cost cost) {
    return cost < infinite_cost ? std::optional(cost) : std::nullopt;
}

}  // namespace puzzlescope::cli
