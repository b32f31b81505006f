#include "core/puzzles/snowman/heuristics/pattern_table.h"

namespace puzzlescope::snowman {
namespace {

FloorNumbers number_floor(const Rules& rules, const PushDistance& distance) {
    return {rules.grid(), rules.destination(), [&](Square square) { return !distance.is_dead(square); }};
}

std::size_t count_entries(const FloorNumbers& floor, Pattern pattern) {
    return (pattern.upper ? floor.live_count() : 1) * floor.live_count() * floor.size();
}

}  // namespace

std::size_t PatternTable::size_for(const Rules& rules, const PushDistance& distance, Pattern pattern) {
    return count_entries(number_floor(rules, distance), pattern);
}

/// Breadth-first, backward from the balls on the destination with the robot beside it.
PatternTable::PatternTable(const Rules& rules, const PushDistance& distance, Pattern pattern, search::Monitor& monitor)
    : pattern_(pattern), floor_(number_floor(rules, distance)), entries_(count_entries(floor_, pattern), 0, monitor) {
    const Grid& grid = rules.grid();
    const Square home = rules.destination();

    search::Vector<Trio> layer(monitor);
    search::Vector<Trio> next(monitor);
    std::uint8_t entry = 1;
    const auto reach = [&](Trio trio) {
        std::uint8_t& known = entries_[index(trio)];
        if (known != 0) return;
        known = entry;
        next.push_back(trio);
    };
    for (const Direction direction : directions) {
        const Square beside = grid.next(home, direction);
        if (grid.is_floor(beside)) reach({beside, home, pattern.upper ? home : nowhere});
    }
    for (search::Pacer pacer(monitor); !next.empty();) {
        layer.swap(next);
        next.clear();
        if (entry < 255) ++entry;
        for (const Trio trio : layer) {
            pacer.tick();
            predecessors(grid, trio, reach);
        }
    }
}

template <class Visit>
void PatternTable::predecessors(const Grid& grid, Trio trio, Visit visit) const {
    const auto [at, lower, upper] = trio;
    for (const Direction direction : directions) {
        const Square behind = grid.next(at, opposite(direction));
        const Square near = grid.next(at, direction);
        if (grid.is_floor(behind) && behind != lower && behind != upper) {
            visit({behind, lower, upper});
            if (near == upper) visit({behind, lower, at});
            if (near == lower && near != upper) visit({behind, at, upper});
        }
        if (!grid.is_floor(near) || lower == upper) continue;
        const Square far = grid.next(near, direction);
        if (far == upper && (near == lower || pattern_.upper == small)) visit({at, lower, near});
        if (far == lower && near != upper && pattern_.lower != big) visit({at, near, upper});
    }
}

}  // namespace puzzlescope::snowman
