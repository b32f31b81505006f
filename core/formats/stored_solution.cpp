#include "core/formats/stored_solution.h"

#include "core/model/errors.h"
#include "core/model/replay.h"

namespace puzzlescope::formats {

std::optional<std::string> try_solution(model::Level& level, std::string_view name, std::string_view plan_text) {
    try {
        Plan plan = level.puzzle->read_plan(plan_text);
        // A few bytes can stand for millions of steps, so the limit is on all of a level's solutions together.
        std::size_t steps = plan.size();
        for (const model::StoredSolution& other : level.solutions) steps += other.plan.size();
        if (steps > model::limits::plan_steps) return "the level's solutions are past the limit of 10 million steps";
        const model::Replay played = model::replay(*level.puzzle, level.puzzle->start(), plan);
        if (played.illegal_step) return "step " + std::to_string(*played.illegal_step + 1) + " is illegal";
        if (!played.solves) return "it does not reach the goal";
        level.solutions.push_back({std::string(name), std::move(plan)});
        return std::nullopt;
    } catch (const model::BadPlan& fault) {
        return fault.what();
    }
}

void store_solution(model::Level& level, std::string_view name, std::string_view plan_text, std::size_t line) {
    if (const std::optional<std::string> cause = try_solution(level, name, plan_text)) {
        level.warnings.push_back({line, "a stored solution is left out: " + *cause});
    }
}

}  // namespace puzzlescope::formats
