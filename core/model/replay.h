// Playing a plan on a puzzle's plain rules, and what it costs in each metric.
#pragma once

#include <span>

#include "core/model/puzzle.h"

namespace puzzlescope::model {

/// The cost of some actions in every metric at once.
struct Score {
    Cost moves = 0;
    Cost pushes = 0;
    Cost slides = 0;

    /// Counts one more action. `repeats` says that it is the same as the one before.
    void add(Effect effect, bool repeats);
    [[nodiscard]] Cost in(Metric metric) const;
    bool operator==(const Score&) const = default;
};

struct Replay {
    Position end;  ///< After the last legal action.
    Score score;
    std::optional<std::size_t> illegal_step;  ///< The first, counted from 0.
    bool solves = false;                      ///< Every action is legal and the end is a goal.
};

Replay replay(const Puzzle& puzzle, Position from, std::span<const Action> plan);

/// Whether a replay from the level's start wins the game, which may take a push as well as a goal.
bool wins(const Puzzle& puzzle, const Replay& played);

/// For a Monitor: throws std::logic_error unless a plan solves the level at its claimed cost. The puzzle outlives it.
search::Monitor::Referee referee(const Puzzle& puzzle, Position from, Metric metric);

}  // namespace puzzlescope::model
