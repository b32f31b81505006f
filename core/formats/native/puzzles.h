// Each kind of puzzle's keys in the native format.
#pragma once

#include "core/formats/native/fields.h"
#include "core/model/level.h"

namespace puzzlescope::formats {

/// Throws BadLevel.
model::PuzzlePtr puzzle_from_json(const JsonField& level);
QJsonObject puzzle_to_json(const model::Puzzle& puzzle);

/// Reads a level's puzzle and everything else but its title. Throws BadLevel.
void fill_from_json(model::Level& level, const JsonField& json, std::size_t line);

}  // namespace puzzlescope::formats
