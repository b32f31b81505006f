// How a board is turned and mirrored on the screen. The level itself stays as it is.
#pragma once

namespace puzzlescope::ui {

struct Orientation {
    bool is_mirrored = false;  ///< From left to right, before it is turned.
    int quarter_turns = 0;     ///< Clockwise, from 0 to 3.

    [[nodiscard]] Orientation rotated() const { return {is_mirrored, (quarter_turns + 1) % 4}; }
    /// From left to right, as it is seen now.
    [[nodiscard]] Orientation mirrored() const { return {!is_mirrored, (4 - quarter_turns) % 4}; }
};

}  // namespace puzzlescope::ui
