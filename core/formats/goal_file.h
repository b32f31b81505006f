// Taking the goal of tile boards from a file of its own.
#pragma once

#include <string>

#include <QString>

namespace puzzlescope::formats {

/// The file's one tile board, as --goal takes a list: "1,2,3/8,0,4/7,6,5". Throws BadRequest.
std::string tile_goal_in_file(const QString& path);

}  // namespace puzzlescope::formats
