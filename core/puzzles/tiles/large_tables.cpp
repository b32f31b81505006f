#include "core/puzzles/tiles/large_tables.h"

#include "core/puzzles/tiles/tables/table_file.h"
#include "core/search/platform.h"

namespace puzzlescope::tiles::large_tables {
namespace {

namespace fs = std::filesystem;

constexpr Shape fifteen{4, 4, 0};

/// Korf and Felner's 7-8: the upper and the lower half of the board.
TableFile table_file() {
    return {file(), fifteen, {0x00fe, 0xff00}};
}

/// What tells one state of the file from another.
struct Stamp {
    fs::path path;
    std::uintmax_t size = 0;
    fs::file_time_type written;

    bool operator==(const Stamp&) const = default;
};

/// The verdict on the file, kept for as long as the file stays as it is.
struct Opened {
    std::mutex mutex;
    Stamp stamp;
    PatternDatabasePtr database;

    void keep(Stamp new_stamp, PatternDatabasePtr new_database) {
        const std::lock_guard lock(mutex);
        stamp = std::move(new_stamp);
        database.swap(new_database);
    }
};

Opened& opened() {
    static Opened the_one;
    return the_one;
}

}  // namespace

fs::path file() {
    return platform::cache_folder() / "puzzlescope" / "tiles-4x4-7-8.tables";
}

PatternDatabasePtr open(const Shape& shape, search::Monitor& monitor) {
    if (shape != fifteen) return nullptr;
    std::error_code error;
    const fs::path path = file();
    const Stamp stamp{path, fs::file_size(path, error), fs::last_write_time(path, error)};
    if (const std::lock_guard lock(opened().mutex); opened().stamp == stamp) return opened().database;
    PatternDatabasePtr database = error ? nullptr : table_file().open(monitor);
    opened().keep(stamp, database);
    return database;
}

Status status() {
    search::Monitor monitor;
    if (open(fifteen, monitor)) return Status::ready;
    std::error_code error;
    return fs::exists(file(), error) ? Status::damaged : Status::missing;
}

bool build(const std::function<void(double)>& progress, const std::stop_token& stop, const search::Limits& limits) {
    std::mutex mutex;
    double told = 0;
    const auto tell = [&](double share) {
        const std::lock_guard lock(mutex);
        if (progress && share >= told + 0.001) progress(told = share);
    };
    search::Monitor monitor(limits, stop);
    const auto work = [&] {
        if (!open(fifteen, monitor)) table_file().create(monitor, tell);
    };
    const search::Ending ending = monitor.run(work).ending;
    if (ending == search::Ending::memory) {
        throw std::runtime_error("building the tables needs about " + std::to_string(build_megabytes) +
                                 " MB of memory");
    }
    if (ending == search::Ending::finished && progress) progress(1);
    return ending == search::Ending::finished;
}

void clear() {
    opened().keep({}, nullptr);  // First, as Windows keeps a file for as long as it is mapped.
    table_file().remove();
}

}  // namespace puzzlescope::tiles::large_tables
