// How a writer knows that it loses nothing: it reads its own text again.
#pragma once

#include "core/model/level.h"

namespace puzzlescope::formats {

/// The text's collection, if it has exactly this many levels; otherwise null. A lone level is not broken.
model::CollectionPtr read_back(const std::string& text, std::size_t levels = 1);

}  // namespace puzzlescope::formats
