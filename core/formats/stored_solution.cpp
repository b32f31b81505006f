#include "core/formats/stored_solution.h"

#include "core/model/errors.h"
#include "core/model/replay.h"

namespace puzzlescope::formats {

void store_solution(model::Level& level, std::string_view name, std::string_view plan_text, std::size_t line) {
    const auto leave_out = [&](const std::string& why) {
        level.warnings.push_back({line, "a stored solution is left out: " + why});
    };
    try {
        Plan plan = level.puzzle->read_plan(plan_text);
        const model::Replay played = model::replay(*level.puzzle, level.puzzle->start(), plan);
        if (played.illegal_step) return leave_out("step " + std::to_string(*played.illegal_step + 1) + " is illegal");
        if (!played.solves) return leave_out("it does not reach the goal");
        level.solutions.push_back({std::string(name), std::move(plan)});
    } catch (const model::BadPlan& fault) {
        leave_out(fault.what());
    }
}

}  // namespace puzzlescope::formats
