// What each piece of the solver's work is counted as. Time is shared out by these counts, so they need only be right to
// within a factor of two or so: one that is too low gives its search more than its share, and delays a stop.
#pragma once

#include <cstddef>
#include <cstdint>

namespace puzzlescope::sokoban::solver {

/// One unit is about what it takes to visit one square: five to ten nanoseconds.
using Work = std::uint64_t;

namespace cost {

// Plain passes over so many squares, boxes or moves.
constexpr Work glance(std::size_t items) {
    return items / 2;
}  ///< One read of a table for each.
constexpr Work visit(std::size_t items) {
    return items;
}  ///< A test and a branch for each.
constexpr Work rework(std::size_t items) {
    return 2 * items;
}  ///< Each is taken up and put down, or hashed.
constexpr Work weigh(std::size_t items) {
    return 4 * items;
}  ///< A few reads for each, such as of its four sides.
constexpr Work sort(std::size_t items) {
    return 15 * items;
}  ///< Each is sorted and queued.

// The board.
/// A walk copies the board, many squares at a time, and then visits those that it reaches.
constexpr Work walk(std::size_t reached, std::size_t board_size) {
    return reached + board_size / 64;
}
constexpr Work clumps(std::size_t boxes, std::size_t islands) {
    return 3 * boxes + islands / 16;
}
constexpr Work trips(std::size_t stops) {
    return 5 * stops + 4;
}
/// A flood or a test of all boxes, on a set of squares of so many 64-bit words.
constexpr Work set_pass(std::size_t words) {
    return 4 + words;
}
/// One pass over a row of 16-bit prices, several at a time.
constexpr Work price_row(std::size_t prices) {
    return 4 + prices / 4;
}
/// A row of bits for each box.
constexpr Work bit_rows(std::size_t boxes, std::size_t bits) {
    return boxes * (1 + bits / 64);
}
constexpr Work words(std::size_t count) {
    return count / 8;
}  ///< Filled or copied in bulk.

// Tables and queues, where the wait is for memory.
inline constexpr Work rehash = 1;
inline constexpr Work rehash_share = 2;  ///< What each entry costs in all, as its table grows.
inline constexpr Work bucket_pop = 6;
inline constexpr Work prefetched_lookup = 12;
inline constexpr Work lookup = 20;
inline constexpr Work heap_pop = 25;
inline constexpr Work record = 10;  ///< Added at the end of a table.

}  // namespace cost
}  // namespace puzzlescope::sokoban::solver
