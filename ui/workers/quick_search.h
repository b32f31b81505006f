// Quick questions about a position, each answered by a short search. Call them on a worker.
#pragma once

#include "core/model/solve.h"

namespace puzzlescope::ui {

/// A modest search: on one thread and in little memory, whatever the request's limits say of those.
model::SolveResult search_briefly(const model::PuzzlePtr& puzzle, model::SolveRequest request,
                                  const std::stop_token& stop);

/// A proof that the position is lost, if one can be had in a moment.
std::optional<model::Deadlock> prove_lost(const model::PuzzlePtr& puzzle, const model::Position& position,
                                          const std::stop_token& stop);

/// For a plan whose end is lost, the number of its steps after which the game is last not provably so. Without a
/// result, the level is lost from its start.
std::optional<std::size_t> last_solvable_step(const model::PuzzlePtr& puzzle, const Plan& plan,
                                              const std::stop_token& stop);

}  // namespace puzzlescope::ui
