#include "core/puzzles/sokoban/solver/trips.h"

#include <algorithm>
#include <bit>

namespace puzzlescope::sokoban::solver {

Trips::Trips(const Board& board, Meter& meter)
    : meter_(&meter), topology_(board), marks_(board.size()), visited_(board.size()) {}

void Trips::survey(const Scene& scene) {
    scene_ = &scene;
    ++survey_;
    topology_.survey(scene);
    meter_->spend(cost::clumps(scene.boxes().size(), scene.board().island_count()));
}

inline void Trips::arrive(Square square, Direction side, std::size_t length, std::size_t previous) {
    if ((visited_[square] & only(side)) != 0) return;
    const Sides sides = cut(square).joined[index_of(side)];
    visited_[square] |= sides;
    const auto pushes = static_cast<PushCount>(std::min<std::size_t>(length, never - 1));
    stops_.push_back({square, side, sides, pushes, static_cast<std::uint32_t>(previous)});
}

std::span<const Trips::Stop> Trips::explore(Motion motion, std::span<const Square> squares, Sides sides,
                                            const Sides* live, std::size_t most) {
    const Board& board = scene_->board();
    for (const Stop& stop : stops_) visited_[stop.square] = 0;
    stops_.clear();
    for (const Square square : squares) {
        for (const Direction side : directions) {
            if ((sides & only(side)) != 0 && scene_->is_open(board.next(square, side))) arrive(square, side, 0, 0);
        }
    }
    for (std::size_t head = 0; head < stops_.size() && stops_.size() < most; ++head) {
        const Stop stop = stops_[head];
        for (unsigned rest = stop.sides; rest != 0; rest &= rest - 1) {
            const auto side = static_cast<Direction>(std::countr_zero(rest));
            const Square to = board.next(stop.square, working_side(motion, side));
            if (!scene_->is_open(to) || (live != nullptr && (live[to] & only(side)) == 0)) continue;
            if (motion == Motion::push || scene_->is_open(board.next(to, side)))
                arrive(to, side, stop.length + 1U, head);
        }
    }
    meter_->spend(cost::trips(stops_.size()));
    return stops_;
}

void Trips::append_steps(Motion motion, const Stop& stop, Route& route) const {
    const auto length = static_cast<std::ptrdiff_t>(route.size());
    for (const Stop* at = &stop; at->length > 0; at = &stops_[at->previous]) {
        route.push_back({stops_[at->previous].square, working_side(motion, at->side)});
    }
    std::reverse(route.begin() + length, route.end());
}

}  // namespace puzzlescope::sokoban::solver
