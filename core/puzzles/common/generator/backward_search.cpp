#include "core/puzzles/common/generator/backward_search.h"

#include "core/puzzles/common/move_sorted.h"

namespace puzzlescope::generator {
namespace {

/// A room with more is too open to be interesting, and too slow to rate.
constexpr std::size_t most_arrangements = 12'000;

}  // namespace

std::span<const Arrangement> BackwardSearch::run(Area floor, const std::vector<Pieces>& endings, int most_stints) {
    floor_ = floor;
    index_.clear();
    arrangements_.clear();
    tried_.clear();
    for (const Pieces& ending : endings) {
        const Area open = open_floor(ending);
        for (Area rest = open; rest != 0;) {
            const Area reach = flood(area_of(first_spot(rest)), open);
            add({reach, open, ending});
            rest &= ~reach;
        }
    }
    std::uint32_t arrangement = 0;
    for (std::uint16_t stints = 1; stints <= most_stints && arrangement < arrangements_.size(); ++stints) {
        queue_.clear();
        for (; arrangement < arrangements_.size(); ++arrangement) {
            for (std::uint32_t piece = 0; piece < groups_.size(); ++piece) enqueue({arrangement, piece});
        }
        for (std::size_t head = 0; head < queue_.size() && arrangements_.size() < most_arrangements; ++head) {
            extend(queue_[head], stints);
        }
    }
    return arrangements_;
}

Area BackwardSearch::open_floor(const Pieces& pieces) const {
    Area open = floor_;
    for (std::size_t piece = 0; piece < groups_.size(); ++piece) open &= ~area_of(pieces[piece]);
    return open;
}

std::uint32_t BackwardSearch::add(const Arrangement& arrangement) {
    std::uint64_t state = first_spot(arrangement.reach);
    for (const Spot spot : arrangement.pieces) state = state << 8 | spot;
    const auto [number, is_new] = index_.insert(state);
    if (is_new) {
        arrangements_.push_back(arrangement);
        tried_.push_back(0);
    }
    return number;
}

void BackwardSearch::enqueue(Stint stint) {
    const auto bit = static_cast<std::uint8_t>(1U << stint.piece);
    if ((tried_[stint.arrangement] & bit) == 0) queue_.push_back(stint);
    tried_[stint.arrangement] |= bit;
}

/// Moving the same piece again is part of the same stint, so it joins the same queue.
void BackwardSearch::extend(Stint stint, std::uint16_t stints) {
    context_->spend();
    const Arrangement arrangement = arrangements_[stint.arrangement];
    for (const Direction side : directions) {
        const Area player = take_back_(arrangement, stint.piece, side);
        if (player == 0) continue;
        Pieces pieces = arrangement.pieces;
        const Spot to = first_spot(shifted(area_of(pieces[stint.piece]), side));
        const auto piece = static_cast<std::uint32_t>(
            move_sorted(std::span(pieces).first(groups_.size()), stint.piece, to,
                        [&](std::size_t other) { return groups_[other] == groups_[stint.piece]; }));
        const Area open = open_floor(pieces);
        enqueue({add({flood(player, open), open, pieces, stints, static_cast<std::uint16_t>(arrangement.pushes + 1)}),
                 piece});
    }
}

}  // namespace puzzlescope::generator
