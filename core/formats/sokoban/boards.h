// Finding the boards among the titles, notes and solutions of a text collection.
#pragma once

#include "core/formats/format.h"
#include "core/formats/text/lines.h"

namespace puzzlescope::formats {

/// Each from the start of its first line to the end of its last.
std::vector<Passage> find_boards(Source& source);

}  // namespace puzzlescope::formats
