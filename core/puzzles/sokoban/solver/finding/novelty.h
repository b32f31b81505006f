// What a search has seen and tried before. Without it, a search that is stuck spends its time on every combination of
// the same few idle moves. (After Lipovetzky and Geffner's width-based planning.)
#pragma once

#include <bit>

#include "core/puzzles/sokoban/solver/problem.h"

namespace puzzlescope::sokoban::solver {

/// The counts are hashed into a fixed table. A collision only changes the order of the search.
class Novelty {
public:
    Novelty(const Problem& problem, Meter& meter) : problem_(&problem), counts_(meter.monitor(), table_size) {}

    /// Whether a box other than the one just moved can go a way that none could before, at this stage of packing.
    bool frees_a_box(const Scene& scene, const Walk& walk, Square moved, int unpacked) {
        bool is_new = false;
        for (std::size_t box = 0; box < scene.boxes().size(); ++box) {
            if (scene.boxes()[box] == moved) continue;
            for (const Direction direction : directions) {
                if (!problem_->can_move(scene, walk, box, direction)) continue;
                const std::uint32_t context = ~static_cast<std::uint32_t>(unpacked);
                is_new |= std::exchange(count(context, scene.boxes()[box], only(direction)), 1) == 0;
            }
        }
        return is_new;
    }

    /// Grows with the logarithm of how often a cell has tried taking a box from one square to the other.
    [[nodiscard]] std::uint8_t staleness(std::uint32_t cell, Square from, Square to) {
        return static_cast<std::uint8_t>(std::bit_width(count(cell, from, to)));
    }
    void note_tried(std::uint32_t cell, Square from, Square to) {
        if (std::uint8_t& tries = count(cell, from, to); tries < 0xff) ++tries;
    }

private:
    static constexpr std::size_t table_size = std::size_t{1} << 18;

    std::uint8_t& count(std::uint64_t context, std::uint64_t first, std::uint64_t second) {
        return counts_.as<std::uint8_t>()[scramble(context << 32 | first << 16 | second) % table_size];
    }

    const Problem* problem_;
    search::Block counts_;
};

}  // namespace puzzlescope::sokoban::solver
