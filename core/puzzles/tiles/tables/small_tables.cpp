#include "core/puzzles/tiles/tables/small_tables.h"

#include <algorithm>
#include <thread>

#include "core/search/memory.h"

namespace puzzlescope::tiles::small_tables {
namespace {

/// Down the two left columns and up the others, so that any few cells in a row of this list lie close together.
std::vector<Place> tour(Shape shape) {
    const int left = shape.width < 4 ? shape.width : 2;
    std::vector<Place> places;
    for (int y = 0; y < shape.height; ++y) {
        for (int x = 0; x < left; ++x) places.push_back(shape.place({x, y}));
    }
    for (int y = shape.height - 1; y >= 0; --y) {
        for (int x = left; x < shape.width; ++x) places.push_back(shape.place({x, y}));
    }
    std::erase(places, shape.blank_home);
    return places;
}

/// Patterns of a few million placements at most.
std::vector<CellSet> patterns_for(Shape shape) {
    // Korf and Felner's 6-6-3: the left half and the right half of the three lower rows, and the top row.
    if (shape == Shape{4, 4, 0}) return {0x3330, 0xccc0, 0x000e};
    const std::vector<Place> tiles = tour(shape);
    const std::size_t most_tiles = shape.size() <= 16 ? 6 : shape.size() <= 25 ? 5 : 4;
    std::vector<CellSet> patterns(std::max<std::size_t>(2, (tiles.size() + most_tiles - 1) / most_tiles));
    for (std::size_t i = 0; i < tiles.size(); ++i)
        patterns[i * patterns.size() / tiles.size()] |= CellSet{1} << tiles[i];
    return patterns;
}

/// The tables of the latest few shapes. Searches that want the same ones at once wait for a single build.
class TableCache {
public:
    /// Null if the caller is to build them, and then call put() however that ends.
    PatternDatabasePtr find_or_claim(Shape shape, search::Monitor& monitor) {
        for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
            monitor.check();
            const std::lock_guard lock(mutex_);
            const auto found = std::ranges::find(kept_, shape, &PatternDatabase::shape);
            if (found != kept_.end()) return *found;
            if (std::ranges::count(claimed_, shape) > 0) continue;
            claimed_.push_back(shape);
            return nullptr;
        }
    }

    void put(Shape shape, const PatternDatabasePtr& built) {
        constexpr std::size_t most_kept = 6;
        const std::lock_guard lock(mutex_);
        std::erase(claimed_, shape);
        if (built) kept_.push_back(built);
        if (kept_.size() > most_kept) kept_.erase(kept_.begin());
    }

private:
    std::mutex mutex_;
    std::vector<PatternDatabasePtr> kept_;
    std::vector<Shape> claimed_;
};

PatternDatabasePtr build(Shape shape, search::Monitor& monitor) {
    const auto database = std::make_shared<PatternDatabase>(shape, patterns_for(shape));
    const search::Lease lease(monitor, database->bytes());
    const std::shared_ptr<std::uint8_t> tables = allocate_tables(database->bytes());
    database->build(tables.get(), monitor, nullptr);
    database->adopt(tables);
    return database;
}

}  // namespace

PatternDatabasePtr get(Shape shape, search::Monitor& monitor) {
    static TableCache cache;
    PatternDatabasePtr database = cache.find_or_claim(shape, monitor);
    if (database) return database;
    try {
        database = build(shape, monitor);
    } catch (...) {
        cache.put(shape, nullptr);
        throw;
    }
    cache.put(shape, database);
    return database;
}

}  // namespace puzzlescope::tiles::small_tables
