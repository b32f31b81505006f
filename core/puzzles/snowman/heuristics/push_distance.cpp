#include "core/puzzles/snowman/heuristics/push_distance.h"

namespace puzzlescope::snowman {

PushDistance::PushDistance(const Rules& rules)
    : rules_(&rules), distances_(rules.grid().size()), walker_(rules.grid()) {
    const Grid& grid = rules.grid();
    fill_push_distances(grid, rules.destination(), distances_.data());
    for (const Direction direction : directions) {
        const Square beside = grid.next(rules.destination(), direction);
        if (is_dead(beside) || !grid.is_floor(grid.next(rules.destination(), opposite(direction)))) continue;
        round_trip_ = std::min(round_trip_, distances_[beside] + 1);
    }
}

Cost PushDistance::pushes(std::span<const Square> position, Piece ball) const {
    const Square square = position[ball];
    if (square != rules_->destination()) {
        return is_dead(square) || Rules::pile(position, square) == 7 ? infinite_cost : distances_[square];
    }
    // A ball that came home before a bigger one has to make way for it.
    const bool early = position[big] != square || (ball == small && position[medium] != square);
    return early ? round_trip_ : 0;
}

std::optional<Square> PushDistance::first_push(const model::Position& position) {
    const Grid& grid = rules_->grid();
    return walker_.explore(position[robot], balls_of(position), [&](Square square) {
        return std::ranges::any_of(directions, [&](Direction direction) {
            const Square near = grid.next(square, direction);
            return walker_.has_piece(near) && rules_->movable_ball(position, near, direction) &&
                   !is_dead(grid.next(near, direction));
        });
    });
}

Cost PushDistance::operator()(const model::Position& position) {
    Cost sum = 0;
    for (const Piece ball : balls) sum = add_costs(sum, pushes(position, ball));
    if (sum == 0 || sum == infinite_cost) return sum;
    const std::optional<Square> stand = first_push(position);
    return stand ? sum + walker_.steps_to(*stand) : infinite_cost;
}

model::Explanation PushDistance::explain(const model::Position& position) {
    const Grid& grid = rules_->grid();
    model::Explanation terms;
    for (const Piece ball : balls) {
        terms.push_back({grid.cell(position[ball]), grid.cell(rules_->destination()), pushes(position, ball)});
    }
    if (rules_->is_goal(position)) return terms;
    const std::optional<Square> stand = first_push(position);
    terms.push_back({grid.cell(position[robot]), grid.cell(stand.value_or(position[robot])),
                     stand ? walker_.steps_to(*stand) : infinite_cost});
    return terms;
}

}  // namespace puzzlescope::snowman
