// A user's heuristic along a game that is being played. It is asked about each position in turn, with the real parent,
// action and g, since its value may rest on any of them.
#pragma once

#include "core/model/evaluator.h"

namespace puzzlescope::model {

class GameEvaluator {
public:
    /// The puzzle outlives it, and so does the monitor, whose limits the heuristic is held to. Throws EvaluatorError.
    GameEvaluator(const Puzzle& puzzle, const OwnHeuristic& heuristic, search::Monitor& monitor);

    /// The value after these moves from the level's start. After about `seconds` on the positions before that one it
    /// returns nothing, and the next call goes on from there. Throws EvaluatorError; but a fault on an earlier position
    /// counts only if it ends the evaluator.
    std::optional<double> value_after(const Plan& moves, double seconds);

private:
    void ask(const Position& position, const Arrival& arrival);

    const Puzzle& puzzle_;
    const std::unique_ptr<Evaluator> evaluator_;
    Plan moves_;                              ///< Those that have been followed.
    std::vector<Evaluator::Answer> answers_;  ///< For the start, and then for each of those moves.
};

}  // namespace puzzlescope::model
