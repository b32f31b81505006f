// A board's rows with the line of the file that each came from, so that a fault in a row names its line.
#pragma once

#include "core/formats/fault.h"
#include "core/model/errors.h"

namespace puzzlescope::formats {

struct BoardRows {
    std::vector<std::string> rows;
    std::vector<std::size_t> lines;

    /// Throws Fault past the limit on a board's size.
    void add(std::string row, std::size_t line) {
        constexpr auto most = static_cast<std::size_t>(model::limits::board_side);
        if (rows.size() == most || row.size() > most) fail_too_large(line);
        rows.push_back(std::move(row));
        lines.push_back(line);
    }

    [[noreturn]] static void fail_too_large(std::size_t line) {
        throw Fault(line, "the board is past the limit of 250x250");
    }
};

/// Makes the puzzle. A BadLevel that names a row becomes a Fault on that row's line.
template <class Puzzle>
model::PuzzlePtr make_puzzle(typename Puzzle::Level level, const std::vector<std::size_t>& row_lines) {
    try {
        return std::make_shared<Puzzle>(std::move(level));
    } catch (const model::BadLevel& fault) {
        const auto row = static_cast<std::size_t>(fault.row().value_or(0));
        throw Fault(row_lines.empty() ? 0 : row_lines[std::min(row, row_lines.size() - 1)], fault.what());
    }
}

}  // namespace puzzlescope::formats
