// Short ways to make levels in tests: written out, or at random from a seed.
#pragma once

#include <random>

#include "core/model/solve.h"
#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::test {

model::PuzzlePtr make(snowman::Level level);
model::PuzzlePtr make(sokoban::Level level);
model::PuzzlePtr make(rushhour::Level level);
model::PuzzlePtr make(tiles::Level level);
model::PuzzlePtr make(jugs::Level level);
model::PuzzlePtr make(robots::Level level);

/// A level small enough to search to the end, and often unsolvable. They include stacked starts, overlapping
/// restrictions, spare storage, players that must end on it, several goal vehicles, and odd shapes and goals.
model::PuzzlePtr random_puzzle(std::string_view kind, unsigned seed);

/// A solvable 6x6 board whose optimum no search proves, for seeing searches stopped.
model::PuzzlePtr hard_tiles();

/// The level as one string, for a failure's message.
std::string describe(const model::Puzzle& puzzle);

model::SolveResult solve(const model::PuzzlePtr& puzzle, search::Algorithm algorithm, std::string heuristic = {},
                         std::optional<model::Metric> metric = {});

/// The position after a plan in the puzzle's notation. Throws if a step is illegal.
model::Position play(const model::Puzzle& puzzle, std::string_view plan);

/// A heuristic's value at the start.
Cost estimate(const model::Puzzle& puzzle, std::string_view heuristic, model::Metric metric = model::Metric::moves);

/// The legal actions at the start, by name and joined with "; ".
std::string legal_actions(const model::Puzzle& puzzle);

/// What an exception of this type says, or "" if none is thrown.
template <class Error, class Work>
std::string message_of(Work work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "";
}

}  // namespace puzzlescope::test
