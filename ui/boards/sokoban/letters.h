// A board of XSB letters, as the editors change it a cell at a time.
#pragma once

#include "ui/boards/letter_board.h"

namespace puzzlescope::ui::xsb {

inline bool shows(const std::vector<std::string>& board, Cell cell, std::string_view letters) {
    return contains(board, cell) && letters.find(letter_at(board, cell)) != std::string_view::npos;
}

inline bool is_storage(const std::vector<std::string>& board, Cell cell) {
    return shows(board, cell, ".*+");
}

inline void put(std::vector<std::string>& board, Cell cell, char on_floor, char on_storage) {
    letter_at(board, cell) = is_storage(board, cell) ? on_storage : on_floor;
}

/// Keeps the piece that stands there.
inline void make_storage(std::vector<std::string>& board, Cell cell) {
    letter_at(board, cell) = shows(board, cell, "$*") ? '*' : shows(board, cell, "@+") ? '+' : '.';
}

}  // namespace puzzlescope::ui::xsb
