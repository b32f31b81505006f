#include "core/model/inspect/game_evaluator.h"

#include <algorithm>
#include <chrono>

#include "core/model/replay.h"

namespace puzzlescope::model {

GameEvaluator::GameEvaluator(const Puzzle& puzzle, const OwnHeuristic& heuristic, search::Monitor& monitor)
    : puzzle_(puzzle),
      evaluator_(heuristic.open({.puzzle = &puzzle,
                                 .step_name = [&puzzle](Action action) { return puzzle.action_name(action); },
                                 .check = [&monitor] { monitor.check(); },
                                 .memory_bytes = monitor.limits().memory_bytes})) {}

void GameEvaluator::ask(const Position& position, const Arrival& arrival) {
    const Evaluator::Question question{&position, arrival};
    answers_.push_back(evaluator_->evaluate({&question, 1}).answers.at(0));
}

std::optional<double> GameEvaluator::value_after(const Plan& moves, double seconds) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::duration<double>(seconds);
    if (answers_.empty()) ask(puzzle_.start(), {});

    // The answers hold for as far as this game is the one that was followed.
    const auto shared = static_cast<std::size_t>(std::ranges::mismatch(moves, moves_).in1 - moves.begin());
    Position position = replay(puzzle_, puzzle_.start(), std::span(moves).first(shared)).end;
    if (shared < moves.size()) {
        moves_.resize(shared);
        answers_.resize(shared + 1);
    }
    while (moves_.size() < moves.size()) {
        const Action move = moves[moves_.size()];
        const Position parent = position;
        puzzle_.apply(position, move);
        ask(position, {&parent, move, static_cast<Cost>(moves_.size() + 1)});
        moves_.push_back(move);
        if (moves_.size() < moves.size() && Clock::now() >= deadline) return std::nullopt;
    }

    const Evaluator::Answer& answer = answers_[moves.size()];
    if (answer.fault) throw EvaluatorError({answer.fault->file, answer.fault->line, answer.fault->cause, position});
    return answer.h;
}

}  // namespace puzzlescope::model
