#include "core/puzzles/snowman/solver/pair_table.h"

namespace puzzlescope::snowman {

std::size_t PairTable::size_for(const Rules& rules, const PushDistance& distance) {
    const std::vector<Square> floor = rules.grid().region(rules.destination());
    const auto live =
        static_cast<std::size_t>(std::ranges::count_if(floor, [&](Square at) { return !distance.is_dead(at); }));
    return live * live * floor.size();
}

/// Breadth-first, backward from the two balls on the destination with the robot beside it.
PairTable::PairTable(const Rules& rules, const PushDistance& distance, Piece lower, Piece upper,
                     search::Monitor& monitor)
    : lower_(lower), upper_(upper), numbers_(rules.grid().size()), entries_(size_for(rules, distance), 0, monitor) {
    const Grid& grid = rules.grid();
    const Square home = rules.destination();
    std::vector<Square> floor = grid.region(home);
    const auto dead =
        std::stable_partition(floor.begin(), floor.end(), [&](Square at) { return !distance.is_dead(at); });
    live_count_ = static_cast<std::size_t>(dead - floor.begin());
    for (const Square square : floor) numbers_[square] = floor_count_++;

    search::Vector<Trio> layer(monitor);
    search::Vector<Trio> next(monitor);
    std::uint8_t entry = 1;
    const auto reach = [&](Trio trio) {
        std::uint8_t& known = entries_[index(trio.robot, trio.lower, trio.upper)];
        if (known != 0) return;
        known = entry;
        next.push_back(trio);
    };
    for (const Direction direction : directions) {
        if (grid.is_floor(grid.next(home, direction))) reach({grid.next(home, direction), home, home});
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
void PairTable::predecessors(const Grid& grid, Trio trio, Visit visit) const {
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
        if (far == upper && (near == lower || upper_ == small)) visit({at, lower, near});
        if (far == lower && near != upper && lower_ == medium) visit({at, near, upper});
    }
}

}  // namespace puzzlescope::snowman
