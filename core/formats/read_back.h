// How a writer knows that it loses nothing: it reads its own text again.
#pragma once

#include "core/model/level.h"

namespace puzzlescope::formats {

/// The text's collection, if it has exactly one level and that is not broken; otherwise null.
model::CollectionPtr read_back(const std::string& text);

}  // namespace puzzlescope::formats
