// From a drawn Rush Hour grid to a level, by whatever it shows of its exit.
#pragma once

#include "core/formats/choices.h"
#include "core/formats/rushhour/drawing.h"

namespace puzzlescope::formats {

/// The exit is a K outside the grid, with P as the goal car; or an arrow or a gap in a frame; or is not shown. Throws
/// Fault or BadLevel.
void build_drawing(model::Level& level, Drawing drawing, const Choices& choices);

}  // namespace puzzlescope::formats
