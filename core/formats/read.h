// Opening levels from bytes, a file or a folder, in whatever format they are. Safe to call from any thread.
#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>

#include <QByteArray>
#include <QString>

#include "core/formats/tile_goal.h"
#include "core/model/level.h"

namespace puzzlescope::formats {

struct ReadOptions {
    /// For messages, and for the size of a Rush Hour CSV. read_path() fills it in.
    QString file_name{};
    /// For tile boards that state no goal.
    std::optional<TileGoal> tile_goal{};
    /// Called now and then on the reading thread, with the share that is done, from 0 to 1.
    std::function<void(double)> progress{};
    std::stop_token stop{};
};

/// Nothing could be read. what() is the whole message: "file:line: cause; mend".
class ReadError : public std::runtime_error {
public:
    using runtime_error::runtime_error;
};

/// ReadOptions::stop ended the reading.
class ReadCancelled final : public ReadError {
public:
    ReadCancelled() : ReadError("reading was cancelled") {}
};

/// The result is never empty. A broken level among others keeps its place, with its fault; a lone one is a ReadError.
model::CollectionPtr read_bytes(const QByteArray& bytes, const ReadOptions& options = {});
/// Reads a file, or a folder's files in natural order.
model::CollectionPtr read_path(const QString& path, const ReadOptions& options = {});

/// "file:line: text", without the parts that are unknown.
std::string locate(const QString& file_name, const model::Remark& remark);

}  // namespace puzzlescope::formats
