// A Rush Hour board drawn in letters: each vehicle is a run of its own letter.
#pragma once

#include <bitset>

#include "core/formats/board_rows.h"
#include "core/formats/text/scan.h"
#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::formats {

inline constexpr std::string_view empty_letters = "o._-";
/// Only among capitals. On a board in small letters it is a car.
inline constexpr char wall_letter = 'x';
/// What may stand between cells, or between a board and its figures.
inline constexpr std::string_view cell_separators = " \t,;|\"'[]";

constexpr bool is_cell(char letter) {
    return is_letter(letter) || is_among(letter, empty_letters);
}

/// The letters that stand twice in a row, as a horizontal vehicle's do.
std::bitset<128> paired_letters(std::string_view row);

/// Whether most letters touch one of their own kind, as in vehicles and not in words. The rows are joined end to end.
bool is_mostly_vehicles(std::string_view cells, std::size_t width);

/// Throws the flaw as a Fault if the rows have horizontal vehicles, and otherwise as a Doubt.
[[noreturn]] void fail_in_grid(const std::vector<std::string>& rows, const model::Remark& flaw);

/// The board without its goal. Vehicles are numbered in the order of their letters. Throws Fault, or Doubt if few
/// letters make vehicles.
rushhour::Level vehicles_from_letters(const BoardRows& board);

}  // namespace puzzlescope::formats
