// The large 15-puzzle tables in the user's cache folder. With them, `auto` proves a typical board in a millisecond or
// two. They serve every 4x4 goal with the blank in a corner. All of this is safe to call from any thread.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <stop_token>

#include "core/search/monitor.h"

namespace puzzlescope::tiles {

class PatternDatabase;
struct Shape;

namespace large_tables {

/// What to tell a user before building: the file's size, and the memory that building takes, in megabytes.
inline constexpr int disk_megabytes = 288;
inline constexpr int build_megabytes = 650;

enum class Status : std::uint8_t {
    missing,
    damaged,  ///< Or cut short, or of another version. It is ignored, and build() replaces it.
    ready,
};

/// Under XDG_CACHE_HOME, or ~/.cache.
std::filesystem::path file();

/// Reads the whole file unless this process has already, so a window should not ask on its own thread.
Status status();

/// Builds them unless they are ready, which takes some seconds of every core. Returns false if it was stopped or ran
/// out of time, and then leaves nothing behind. `progress` gets the share done, from 0 to 1 and rising, on one
/// worker thread at a time. Throws std::runtime_error, with a message for the user, for want of disk or memory.
bool build(const std::function<void(double)>& progress = {}, const std::stop_token& stop = {},
           const search::Limits& limits = {});

/// Deletes the file. A search that is using it goes on. Throws std::runtime_error.
void clear();

// For the solver.

/// Null unless they are ready and are for this shape, which is one that Turn gives.
std::shared_ptr<const PatternDatabase> open(const Shape& shape, search::Monitor& monitor);

}  // namespace large_tables
}  // namespace puzzlescope::tiles
