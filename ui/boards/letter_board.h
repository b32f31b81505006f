// A rectangular board of letters, as the Snowman and Sokoban editors change it.
#pragma once

#include "core/puzzles/common/grid.h"
#include "ui/boards/draft.h"

namespace puzzlescope::ui {

/// Fills out short rows: with wall where they border on floor, as the rules take them for wall, and elsewhere with
/// blanks.
std::vector<std::string> squared_off(std::vector<std::string> board);

bool contains(const std::vector<std::string>& board, Cell cell);

/// The width and the height.
std::vector<Property> size_properties(const std::vector<std::string>& board);

/// Sets one of size_properties(). A side that is all wall moves with the edge, so a closed room stays closed.
void resize_board(std::vector<std::string>& board, std::size_t property, int size);

}  // namespace puzzlescope::ui
