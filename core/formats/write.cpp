#include "core/formats/write.h"

#include "core/formats/native.h"

namespace puzzlescope::formats {

std::string position_text(const model::Puzzle& puzzle, const model::Position& position) {
    model::LevelList list;
    list.levels.push_back({.puzzle = puzzle.starting_at(position)});
    return write_native(list).toStdString();
}

}  // namespace puzzlescope::formats
