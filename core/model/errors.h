// What bad input throws, and the limits past which input is bad.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>

namespace puzzlescope::model {

/// A level that breaks its puzzle's rules. The message gives the cause; the reader adds the file and the line.
class BadLevel : public std::runtime_error {
public:
    explicit BadLevel(const std::string& cause, std::optional<int> row = {}) : runtime_error(cause), row_(row) {}

    /// The board's row at fault, from 0, where there is one.
    [[nodiscard]] std::optional<int> row() const { return row_; }

private:
    std::optional<int> row_;
};

/// Text that is not a plan in the puzzle's notation.
struct BadPlan : std::runtime_error {
    using runtime_error::runtime_error;
};

/// A heuristic, metric or option that does not fit the puzzle.
struct BadRequest : std::runtime_error {
    using runtime_error::runtime_error;
};

namespace limits {
inline constexpr std::size_t file_bytes = std::size_t{256} << 20;
inline constexpr std::size_t levels = 3'000'000;
inline constexpr int board_side = 250;  ///< With a ring of wall, a board's cells can still be numbered in 16 bits.
inline constexpr std::size_t boxes = 16'000;
inline constexpr std::size_t vehicles = 256;
inline constexpr int tiles_side = 16;
inline constexpr int jug_capacity = 10'000;
inline constexpr int nesting = 64;
inline constexpr std::size_t plan_steps = 10'000'000;
}  // namespace limits

}  // namespace puzzlescope::model
