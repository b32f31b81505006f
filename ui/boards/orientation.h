// How a board is turned and mirrored on the screen. The level itself stays as it is.
#pragma once

#include <QTransform>

#include "core/model/geometry.h"

namespace puzzlescope::ui {

struct Orientation {
    bool is_mirrored = false;  ///< From left to right, before it is turned.
    int quarter_turns = 0;     ///< Clockwise, from 0 to 3.

    /// Of what is drawn through a transform, to the nearest quarter turn.
    static Orientation of(const QTransform& transform);

    [[nodiscard]] Orientation rotated() const { return {is_mirrored, (quarter_turns + 1) % 4}; }
    /// From left to right, as it is seen now.
    [[nodiscard]] Orientation mirrored() const { return {!is_mirrored, (4 - quarter_turns) % 4}; }
    /// Whether the board's rows are columns on the screen.
    [[nodiscard]] bool is_sideways() const { return quarter_turns % 2 == 1; }

    /// From the board to the screen, about the board's origin.
    [[nodiscard]] QTransform transform() const;
    /// How a direction or a step on the board looks on the screen.
    [[nodiscard]] Direction on_screen(Direction direction) const;
    [[nodiscard]] QPointF on_screen(QPointF step) const { return transform().map(step); }
    /// The direction or the step on the board that looks like this on the screen.
    [[nodiscard]] Direction on_board(Direction direction) const;
    [[nodiscard]] QPointF on_board(QPointF step) const { return transform().transposed().map(step); }

    bool operator==(const Orientation&) const = default;
};

}  // namespace puzzlescope::ui
