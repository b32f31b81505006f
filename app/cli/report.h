// How a search's result and a replay are put, for people and for programs.
#pragma once

#include "app/cli/input.h"
#include "core/model/replay.h"
#include "core/model/solve.h"

namespace puzzlescope::cli {

model::JsonObject result_json(const NumberedLevel& level, const model::SolveResult& result);
/// The outcome, the plan and the counts, a line each.
std::string result_text(const NumberedLevel& level, const model::SolveResult& result);

/// What became of a plan: its cost in each of the puzzle's metrics, or its first illegal step.
std::string replay_text(const model::Puzzle& puzzle, const Plan& plan, const model::Replay& replay);

std::vector<std::string> action_names(const model::Puzzle& puzzle, const std::vector<Action>& actions);
/// Without a value where it is infinite, which JSON writes as null.
std::optional<Cost> finite(Cost cost);

}  // namespace puzzlescope::cli
