// Where the jugs and their water are at each moment of a pour.
#pragma once

#include "ui/boards/board.h"
#include "ui/boards/jugs/art.h"

namespace puzzlescope::ui::kitchen {

/// Falling water. It leaves its source level, and curves down to where it lands.
struct Stream {
    QPointF source;
    QPointF landing;
    /// The part of the way that has water on it, in shares of the time of the fall.
    double tail = 0;
    double head = 1;

    [[nodiscard]] QPointF at(double share) const;
};

struct Pouring {
    std::vector<JugLook> jugs;
    std::optional<std::size_t> in_front{};  ///< The jug that is off the counter.
    std::optional<Stream> stream{};
};

/// What is poured is read from the two positions, so an undo is a pour the other way. If no one pour leads from the
/// first to the second, the water only rises and sinks.
Pouring pouring_at(const jugs::Level& level, const Frame& frame);

}  // namespace puzzlescope::ui::kitchen
