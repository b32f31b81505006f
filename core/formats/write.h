// Writing levels in their communities' notations.
#pragma once

#include <stdexcept>

#include <QByteArray>

#include "core/model/level.h"

namespace puzzlescope::formats {

/// The format cannot hold something. what() says what would be lost.
struct WriteError : std::runtime_error {
    using runtime_error::runtime_error;
};

/// The position as its puzzle's players write it, or in the native format where that would lose something.
/// read_bytes() reads either back.
std::string position_text(const model::Puzzle& puzzle, const model::Position& position);

}  // namespace puzzlescope::formats
