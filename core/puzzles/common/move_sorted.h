// Pieces that are interchangeable are kept in rising order of their squares, so that each position has one form.
#pragma once

#include <cstddef>
#include <span>

namespace puzzlescope {

/// Moves a piece, keeps its group in order, and returns the piece's new number. The pieces of a group are consecutive,
/// and `is_in_group(number)` says which they are.
template <class Square, class IsInGroup>
std::size_t move_sorted(std::span<Square> squares, std::size_t piece, Square to, IsInGroup is_in_group) {
    for (; piece > 0 && is_in_group(piece - 1) && squares[piece - 1] > to; --piece) squares[piece] = squares[piece - 1];
    for (; piece + 1 < squares.size() && is_in_group(piece + 1) && squares[piece + 1] < to; ++piece) {
        squares[piece] = squares[piece + 1];
    }
    squares[piece] = to;
    return piece;
}

}  // namespace puzzlescope
