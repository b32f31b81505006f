// Putting one level into a .sok file while every other byte of it stays as it is.
#pragma once

#include <QByteArray>

#include "core/model/level.h"

namespace puzzlescope::formats {

struct SokWithLevel {
    QByteArray file;
    QByteArray level_text;  ///< The part of it that is the level.
    std::size_t index = 0;
};

/// The level takes the place of `old_text` if the file has that, and otherwise goes at its end. The file may be empty.
/// Throws WriteError unless the result reads back with the level in it, and the others unchanged.
SokWithLevel add_to_sok(const QByteArray& file, const model::Level& level, const QByteArray& old_text = {});

}  // namespace puzzlescope::formats
