// A plan as its pushes alone. The walks between them are always shortest ones.
#pragma once

#include "core/puzzles/sokoban/solver/board.h"
#include "core/puzzles/sokoban/solver/meter.h"

namespace puzzlescope::sokoban::solver {

struct Push {
    Square from;  ///< Where the box was, and so where the player ends.
    Direction direction;

    bool operator==(const Push&) const = default;
};

using Route = std::vector<Push>;

/// The pushes that undo some pulls, each given as the box's square and the way that it went.
Route undo_pulls(const Board& board, Route pulls);

/// The pushes of a legal plan from the board's start.
Route route_of(const Board& board, const Plan& plan, Meter& meter);

/// Every step of a route from the board's start, and the walk to where the player may finish.
Plan spell_out(const Board& board, const Route& route, Meter& meter);

/// Offers the monitor a route that solves the board, and returns its cost.
Cost offer(const Board& board, const Route& route, model::Metric metric, Meter& meter);

}  // namespace puzzlescope::sokoban::solver
