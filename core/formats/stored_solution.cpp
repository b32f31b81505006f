#include "core/formats/stored_solution.h"

#include <utility>

#include "core/model/replay.h"

namespace puzzlescope::formats {

std::optional<std::string> SolutionStore::try_add(std::string_view name, std::string_view plan_text,
                                                  Notation notation) {
    constexpr const char* too_long = "the level's solutions are past the limit of 10 million steps";
    if (steps_left_ == 0) return too_long;
    const model::Puzzle& puzzle = *level_->puzzle;
    Plan plan;
    try {
        plan = notation != nullptr ? notation(puzzle, plan_text) : puzzle.read_plan(plan_text);
    } catch (const model::BadPlan& fault) {
        // Any number of steps may have been spelt out before the fault.
        steps_left_ -= std::min(steps_left_, model::limits::plan_steps / 16);
        return fault.what();
    }
    if (plan.size() > std::exchange(steps_left_, steps_left_ - std::min(steps_left_, plan.size()))) return too_long;
    const model::Replay played = model::replay(puzzle, puzzle.start(), plan);
    if (played.illegal_step) return "step " + std::to_string(*played.illegal_step + 1) + " is illegal";
    if (!played.solves) return "it does not reach the goal";
    level_->solutions.push_back({std::string(name), std::move(plan)});
    return std::nullopt;
}

void SolutionStore::add(std::string_view name, std::string_view plan_text, std::size_t line, Notation notation) {
    if (const std::optional<std::string> cause = try_add(name, plan_text, notation)) {
        level_->warnings.push_back({line, "a stored solution is left out: " + *cause});
    }
}

}  // namespace puzzlescope::formats
