#include "core/puzzles/sokoban/solver/topology.h"

#include <bit>
#include <numeric>

namespace puzzlescope::sokoban::solver {
namespace {

/// The eight squares round one, as runs of open sides with a barrier after each.
struct Surroundings {
    std::uint8_t barrier_count = 0;
    std::array<std::uint8_t, 4> barriers{};  ///< The place in the ring of one obstacle of each.
    std::array<Sides, 4> runs{};
    Cut unparted;  ///< If no two barriers are of one clump.
};

constexpr void join_sides(Cut& cut, Sides sides) {
    for (const Direction side : directions) {
        if ((sides & only(side)) != 0) cut.joined[index_of(side)] = sides;
    }
}

constexpr Surroundings surroundings_of(unsigned blocked) {
    const auto is_blocked = [&](unsigned at) { return (blocked >> (at % 8) & 1) != 0; };
    Surroundings result;
    Sides open = 0;
    Sides run = 0;
    for (unsigned at = 0; at < 8; at += 2) {
        if (is_blocked(at)) continue;
        open |= only(directions[at / 2]);
        run |= only(directions[at / 2]);
        if (!is_blocked(at + 1) && !is_blocked(at + 2)) continue;
        result.runs[result.barrier_count] = run;
        result.barriers[result.barrier_count++] = static_cast<std::uint8_t>((is_blocked(at + 1) ? at + 1 : at + 2) % 8);
        run = 0;
    }
    result.runs[0] |= run;
    join_sides(result.unparted, open);
    result.unparted.regions = open == 0 ? -1 : 0;
    return result;
}

constexpr std::array<Surroundings, 256> all_surroundings = [] {
    std::array<Surroundings, 256> table;
    for (unsigned blocked = 0; blocked < table.size(); ++blocked) table[blocked] = surroundings_of(blocked);
    return table;
}();

unsigned obstacles_round(const Scene& scene, Square square) {
    unsigned blocked = 0;
    for (unsigned at = 0; at < 8; ++at) {
        blocked |= (scene.is_open(static_cast<Square>(square + scene.board().ring()[at])) ? 0U : 1U) << at;
    }
    return blocked;
}

}  // namespace

Topology::Topology(const Board& board) : board_(&board), parents_(board.island_count() + board.box_count()) {}

void Topology::survey(const Scene& scene) {
    scene_ = &scene;
    closed_links_ = 0;
    std::iota(parents_.begin(), parents_.end(), Clump{0});
    for (const Square square : scene.boxes()) {
        if (square == off_board) continue;
        // A pair of boxes is joined from the later one.
        for (unsigned touched = obstacles_round(scene, square); touched != 0; touched &= touched - 1) {
            const int step = board_->ring()[static_cast<std::size_t>(std::countr_zero(touched))];
            const auto beside = static_cast<Square>(square + step);
            if (step < 0 || !board_->is_floor(beside)) join(clump_at(square), clump_at(beside));
        }
    }
}

Topology::Clump Topology::clump_at(Square obstacle) const {
    auto clump = board_->is_floor(obstacle) ? static_cast<Clump>(board_->island_count() + scene_->box_at(obstacle))
                                            : board_->island(obstacle);
    while (parents_[clump] != clump) clump = parents_[clump];
    return clump;
}

void Topology::join(Clump first, Clump second) {
    if (first == second) return;
    if (first > second) std::swap(first, second);
    parents_[second] = first;
    if (second < board_->island_count()) ++closed_links_;
}

Cut Topology::cut(Square square) const {
    const Surroundings& around = all_surroundings[obstacles_round(*scene_, square)];
    Cut cut = around.unparted;
    if (around.barrier_count < 2) return cut;
    std::array<Clump, 4> clumps{};
    int walled_clumps = 0;
    for (std::size_t last = 0; last < around.barrier_count; ++last) {
        clumps[last] = clump_at(static_cast<Square>(square + board_->ring()[around.barriers[last]]));
        Sides inside = around.runs[last];
        std::size_t first = last;
        for (; first > 0 && clumps[first - 1] != clumps[last]; --first) inside |= around.runs[first - 1];
        if (first == 0) {
            walled_clumps += clumps[last] < board_->island_count() ? 1 : 0;
            continue;
        }
        ++cut.regions;
        for (const Direction side : directions) {
            cut.joined[index_of(side)] &= (inside & only(side)) != 0 ? inside : static_cast<Sides>(~inside);
        }
    }
    cut.links = static_cast<std::int8_t>(std::max(0, walled_clumps - 1));
    return cut;
}

}  // namespace puzzlescope::sokoban::solver
