// Puzzlescope's own format, which holds everything about any level.
#pragma once

#include <QByteArray>
#include <QJsonObject>

#include "core/model/level.h"

namespace puzzlescope::formats {

inline constexpr std::string_view native_version = "puzzlescope/1";

/// Equal levels give equal objects. What is empty is left out, so a bare puzzle's object can serve as its key.
/// Throws WriteError for a broken level.
QJsonObject level_to_json(const model::Level& level);

/// What is wrong with the object becomes the level's fault.
model::Level level_from_json(const QJsonObject& object);

/// A whole file, laid out for people to read. Throws WriteError for a broken level, or past the limit on a file's size.
QByteArray write_native(const model::Collection& collection);

}  // namespace puzzlescope::formats
