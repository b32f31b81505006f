#include "core/puzzles/catalog.h"

#include "core/puzzles/jugs/puzzle.h"
#include "core/puzzles/robots/puzzle.h"
#include "core/puzzles/rushhour/puzzle.h"
#include "core/puzzles/snowman/puzzle.h"
#include "core/puzzles/sokoban/puzzle.h"
#include "core/puzzles/tiles/puzzle.h"

namespace puzzlescope::catalog {

std::span<const model::Kind* const> kinds() {
    static const std::array all{&snowman::kind(), &sokoban::kind(), &rushhour::kind(),
                                &tiles::kind(),   &jugs::kind(),    &robots::kind()};
    return all;
}

const model::Kind* find_kind(std::string_view name) {
    for (const model::Kind* kind : kinds()) {
        if (kind->name == name) return kind;
    }
    return nullptr;
}

}  // namespace puzzlescope::catalog
