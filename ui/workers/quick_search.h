// Quick questions about a position, each answered by a short search. Call them on a worker.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::ui {

/// A modest search from a position: the best that `auto` finds in this time. For `played`, see SolveRequest.
model::SolveResult search_briefly(const model::PuzzlePtr& puzzle, const model::Position& from, double seconds,
                                  bool first_plan_only, const std::stop_token& stop, const Plan* played = nullptr);

/// A proof that the position is lost, if one can be had in a moment.
std::optional<model::Deadlock> prove_lost(const model::PuzzlePtr& puzzle, const model::Position& position,
                                          const std::stop_token& stop);

/// For a plan whose end is lost, the number of its steps after which the game is last not provably so. Without a
/// result, the level is lost from its start.
std::optional<std::size_t> last_solvable_step(const model::PuzzlePtr& puzzle, const Plan& plan,
                                              const std::stop_token& stop);

}  // namespace puzzlescope::ui
