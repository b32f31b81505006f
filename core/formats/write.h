// Writing levels in their communities' notations.
#pragma once

#include <stdexcept>

#include <QByteArray>

#include "core/model/level.h"

namespace puzzlescope::formats {

/// The format cannot hold something. what() says what would be lost.
class WriteError : public std::runtime_error {
public:
    explicit WriteError(const std::string& cause, std::optional<std::size_t> level = {})
        : runtime_error(cause), level_(level) {}

    /// The index of the level at fault, where there is one.
    [[nodiscard]] std::optional<std::size_t> level() const { return level_; }

private:
    std::optional<std::size_t> level_;
};

[[noreturn]] inline void fail_output_too_large() {
    throw WriteError("the result would be past the limit of 256 MB, and could not be read back; write fewer levels");
}

/// A Sokoban collection with its titles, authors, comments and solutions, as YASC and YASS load it. Throws WriteError
/// for anything that would not be read back.
QByteArray write_sok(const model::Collection& collection);

/// The position as its puzzle's players write it, or in the native format where that would lose something.
/// read_bytes() reads either back. Sokoban is written as in a .sok file, and like the native format has the title.
std::string position_text(const model::Puzzle& puzzle, const model::Position& position, const std::string& title = {});

}  // namespace puzzlescope::formats
