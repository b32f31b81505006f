// Every line is accounted for: this is what becomes of those that a reader leaves.
#pragma once

#include "core/formats/lazy_collection.h"

namespace puzzlescope::formats {

/// The line before a level becomes its title, if it has none, and comments are kept with the nearest level. Any other
/// line becomes a warning on the collection.
void settle_leftovers(LazyCollection& collection);

}  // namespace puzzlescope::formats
