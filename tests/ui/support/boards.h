// Tile boards whose searches are known to be short, middling or endless.
#pragma once

#include "tests/support/levels.h"

namespace puzzlescope::test {

/// Three moves; breadth-first search expands 10 nodes.
inline model::PuzzlePtr easy_board() {
    return make(tiles::Level{3, {1, 2, 5, 3, 4, 0, 6, 7, 8}});
}

/// Twenty moves; breadth-first search expands 54,094 nodes.
inline model::PuzzlePtr middling_board() {
    return make(tiles::Level{3, {6, 1, 8, 4, 0, 2, 7, 3, 5}});
}

/// No blind search ever finishes it.
inline model::PuzzlePtr endless_board() {
    return make(tiles::Level{4, {0, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 1, 2}});
}

}  // namespace puzzlescope::test
