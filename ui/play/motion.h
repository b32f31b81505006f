// The way that the pieces take, and the time, when several steps are made at once.
#pragma once

#include "core/model/game.h"
#include "ui/boards/controls.h"

namespace puzzlescope::ui {

/// Of a walker's step, at a pace of 1. See Skin::pace.
inline constexpr int walk_milliseconds = 110;

struct Motion {
    std::vector<model::Position> path;  ///< Without the position that it starts from.
    int milliseconds = 0;

    /// Each step that is shown holds a whole position, so there is a limit.
    static bool can_show(std::size_t steps, const model::Position& position);
    /// Without a result, the gesture is not legal from the game's position.
    static std::optional<Motion> of_gesture(const model::Game& game, const Gesture& gesture, int pace);
    /// For a game whose cursor has just left the step `from`, where the pieces stood at `position`.
    static Motion along_timeline(const model::Game& game, std::size_t from, const model::Position& position, int pace);
};

}  // namespace puzzlescope::ui
