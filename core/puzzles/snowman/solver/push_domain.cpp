#include "core/puzzles/snowman/solver/push_domain.h"

namespace puzzlescope::snowman {

PushDomain::PushDomain(const Rules& rules, const model::Position& start, const PushDistance& distance)
    : rules_(&rules),
      start_(start),
      floor_(BitFloor::around(rules.grid(), start[robot])),
      walker_(rules.grid()),
      ways_out_(rules.grid().size()),
      pushes_from_(rules.grid().size()) {
    const Grid& grid = rules.grid();
    for (const Square square : grid.region(start[robot])) {
        for (const Direction direction : directions) {
            if (!grid.is_floor(grid.next(square, opposite(direction)))) continue;
            if (distance.is_dead(grid.next(square, direction))) continue;
            ways_out_[square] |= static_cast<std::uint8_t>(1 << index_of(direction));
        }
    }
}

void PushDomain::find_pushes(const Layout& layout) {
    const Grid& grid = rules_->grid();
    std::size_t count = 0;
    for (const Piece ball : balls) {
        const Square square = layout[ball];
        const unsigned own = 1U << (ball - big);
        const unsigned here = Rules::pile(layout, square);
        if (here >= 2 * own || here == 7) continue;
        // A lone ball may land on bigger ones, which have lower bits. A knocked ball needs empty floor.
        const unsigned too_much = here == own ? own : 1;
        for (const Direction direction : directions) {
            const Square stand = grid.next(square, opposite(direction));
            const Square beyond = grid.next(square, direction);
            Push& push = pushes_[count] = {layout, Action{stand} << 2 | action_of(direction), infinite_cost};
            push.result[ball] = beyond;
            push.result[robot] = here == own ? square : stand;
            count += (ways_out_[square] >> index_of(direction)) & (Rules::pile(layout, stand) == 0 ? 1U : 0U) &
                     (Rules::pile(layout, beyond) < too_much ? 1U : 0U);
        }
    }
    push_count_ = count;
}

void PushDomain::time_by_bits(const Layout& layout) {
    const BitFloor& floor = *floor_;
    BitFloor::Squares wanted;
    for (const Push& push : pushes()) wanted = wanted | floor[push.stand()];
    BitFloor::Squares unseen = floor.all().without(floor[layout[big]] | floor[layout[medium]] | floor[layout[small]]);
    BitFloor::Squares front = floor[layout[robot]];
    std::array<std::uint8_t, 128> costs{};
    for (std::uint8_t cost = 1; front.any() && (wanted & unseen).any(); ++cost) {
        (front & wanted).for_each([&](std::size_t bit) { costs[bit] = cost; });
        unseen = unseen.without(front);
        front = floor.beside(front) & unseen;
    }
    for (Push& push : pushes()) {
        if (const Cost cost = costs[floor[push.stand()].first()]; cost > 0) push.cost = cost;
    }
}

void PushDomain::time_by_walking(const Layout& layout) {
    for (const Push& push : pushes()) ++pushes_from_[push.stand()];
    std::size_t unreached = push_count_;
    walker_.explore(layout[robot], std::span(layout).subspan(big),
                    [&](Square at) { return (unreached -= pushes_from_[at]) == 0; });
    for (Push& push : pushes()) {
        pushes_from_[push.stand()] = 0;
        if (walker_.reaches(push.stand())) push.cost = walker_.steps_to(push.stand()) + 1;
    }
}

Plan PushDomain::spell_out(const Plan& path) {
    Plan plan;
    model::Position position = start_;
    for (const Action step : path) {
        const auto stand = static_cast<Square>(step >> 2);
        walker_.explore(position[robot], balls_of(position), [&](Square at) { return at == stand; });
        walker_.append_walk(stand, plan);
        position[robot] = stand;
        rules_->apply(position, plan.emplace_back(step % 4));
    }
    return plan;
}

}  // namespace puzzlescope::snowman
