#include "core/puzzles/sokoban/solver/scene.h"

#include <algorithm>

namespace puzzlescope::sokoban::solver {

Scene::Scene(const Board& board) : board_(&board), contents_(board.size(), wall), boxes_(board.box_count(), off_board) {
    for (const Square square : board.floor()) contents_[square] = open;
}

void Walk::explore(const Scene& scene, Square from, Square until) {
    std::ranges::copy(scene.contents_, steps_.begin());
    count_ = 0;
    spread(from, until);
}

/// The hottest loop of the solver. Whether a neighbour is new cannot be predicted, so nothing branches on it.
void Walk::spread(Square from, Square until) {
    std::uint16_t* const steps = steps_.data();
    Square* head = queue_.data() + count_;
    Square* tail = head;
    const int down = board_->step(Direction::down);
    steps[from] = 0;
    *tail++ = from;
    for (; head != tail && *head != until; ++head) {
        const int square = *head;
        const unsigned change = Scene::open ^ (steps[square] + 1U);
        const std::array<int, 4> beside{square - down, square + 1, square + down, square - 1};
        const std::array<unsigned, 4> before{steps[beside[0]], steps[beside[1]], steps[beside[2]], steps[beside[3]]};
        for (std::size_t side = 0; side < 4; ++side) {
            const unsigned is_new = before[side] == Scene::open ? 1 : 0;
            steps[beside[side]] = static_cast<std::uint16_t>(before[side] ^ (change & -is_new));
            *tail = static_cast<Square>(beside[side]);
            tail += is_new;
        }
    }
    count_ = static_cast<std::size_t>(tail - queue_.data());
}

std::optional<Square> Walk::finish() const {
    const std::span<const Square> squares = reached();
    const auto end = std::ranges::find_if(squares, [this](Square square) { return board_->may_finish_on(square); });
    return end == squares.end() ? std::nullopt : std::optional(*end);
}

const std::vector<Square>& Walk::spread_everywhere() {
    other_regions_.clear();
    for (const Square square : board_->floor()) {
        if (!misses(square)) continue;
        other_regions_.push_back(square);
        spread(square);
    }
    return other_regions_;
}

std::vector<Square> regions_of(const Scene& scene) {
    const std::vector<Square>& floor = scene.board().floor();
    const Square first = *std::ranges::find_if(floor, [&](Square square) { return scene.is_open(square); });
    Walk walk(scene.board());
    walk.explore(scene, first);
    std::vector<Square> regions = walk.spread_everywhere();
    regions.push_back(first);
    return regions;
}

}  // namespace puzzlescope::sokoban::solver
