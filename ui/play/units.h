// Going along a timeline by the unit that a player thinks in: a push with the walk to it, a slide, or else a move.
#pragma once

#include "core/model/game.h"

namespace puzzlescope::ui {

/// A step of the timeline, as seen from the cursor.
enum class Landmark : std::uint8_t {
    next_end,      ///< Where the next unit ends, or else the timeline does.
    previous_end,  ///< Where the last unit that ends before the cursor does, or else the start.
    undone,        ///< Where the last push, slide or move is still to be made. The walk to a push stays made.
};

/// This takes a few dozen seeks, however long the timeline is. The game is left as it was.
std::size_t step_at(model::Game& game, Landmark landmark, model::Metric unit);

/// The first unit of a plan.
struct Stride {
    Plan actions;
    model::Position before_last;  ///< Before the last of them.
    model::Position after;
    bool pushes = false;
};

/// The plan is legal from the position, and is not empty.
Stride first_stride(const model::Puzzle& puzzle, model::Position position, std::span<const Action> plan,
                    model::Metric unit);

}  // namespace puzzlescope::ui
