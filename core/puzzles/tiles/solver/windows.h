// Shortening a tile plan by solving stretches of it again.
#pragma once

#include <span>

#include "core/puzzles/tiles/board.h"

namespace puzzlescope::tiles {

/// Moves `first` up to `last` of a plan. What they do to the board is a puzzle of its own, often on far fewer cells.
struct Window {
    std::size_t first = 0;
    std::size_t last = 0;
    bool backward = false;  ///< A beam from the far end takes other turns, and so is a second chance.
};

/// Windows of about this length that cover a plan, the last of them whole.
std::vector<Window> windows_over(std::size_t moves, std::size_t length, bool backward);

/// Solves each window again with a beam of this width, on all threads, and splices in what is shorter. The windows are
/// in order; of two that overlap, the one that saves more is used.
Plan shorten(const Board& start, const Plan& plan, std::span<const Window> windows, std::size_t width,
             search::Monitor& monitor);

}  // namespace puzzlescope::tiles
