// Opening levels from bytes, a file or a folder, in whatever format they are. Safe to call from any thread.
#pragma once

#include <functional>
#include <stop_token>

#include <QByteArray>
#include <QStringList>

#include "core/formats/choices.h"
#include "core/formats/load.h"

namespace puzzlescope::formats {

struct ReadOptions {
    /// For messages, and for the size of a Rush Hour CSV. read_path() fills it in.
    QString file_name{};
    Choices choices{};
    /// Called now and then on the reading thread, with the share that is done, from 0 to 1.
    std::function<void(double)> progress{};
    std::stop_token stop{};
    /// No format is tried, and LegendNeeded is thrown: the user wants to give the file another legend.
    bool asks_for_legend = false;
};

/// ReadOptions::stop ended the reading.
class ReadCancelled final : public ReadError {
public:
    ReadCancelled() : ReadError("reading was cancelled") {}
};

/// What it takes to ask the user for a legend.
struct UnknownGrid {
    std::string text;  ///< The start of the file, with the grid.
    Legend guess;
};

/// The file has a grid in letters that no format knows.
class LegendNeeded final : public ReadError {
public:
    LegendNeeded(const std::string& message, UnknownGrid grid) : ReadError(message), grid_(std::move(grid)) {}

    [[nodiscard]] const UnknownGrid& grid() const { return grid_; }

private:
    UnknownGrid grid_;
};

/// The result is never empty. A broken level among others keeps its place, with its fault; a lone one is a ReadError.
model::CollectionPtr read_bytes(const QByteArray& bytes, const ReadOptions& options = {});
/// Reads a file, or a folder's files in natural order. See paths.h for names that are not UTF-8.
model::CollectionPtr read_path(const QString& path, const ReadOptions& options = {});
/// Reads several as one collection, in which one that cannot be read is a broken level.
model::CollectionPtr read_paths(const QStringList& paths, const ReadOptions& options = {});

/// "file:line: text", without the parts that are unknown.
std::string locate(const QString& file_name, const model::Remark& remark);

}  // namespace puzzlescope::formats
