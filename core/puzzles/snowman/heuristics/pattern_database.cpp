#include "core/puzzles/snowman/heuristics/pattern_database.h"

namespace puzzlescope::snowman {

PatternDatabase::PatternDatabase(const Rules& rules, model::Metric /*metric*/, search::Monitor& monitor,
                                 std::size_t most_entries)
    : rules_(&rules), distance_(rules), walker_(rules.grid()) {
    const std::size_t budget = affordable_pattern_entries(most_entries, monitor);
    auto tables = std::make_shared<std::vector<PatternTable>>();
    for (const Patterns& patterns : {ball_pairs, single_balls}) {
        if (patterns.size() * PatternTable::size_for(rules, distance_, patterns.front()) > budget) continue;
        for (const Pattern pattern : patterns) tables->emplace_back(rules, distance_, pattern, monitor);
        break;
    }
    tables_ = std::move(tables);
}

std::size_t PatternDatabase::pattern_size() const {
    if (tables_->empty()) return 0;
    return tables_->front().pattern().upper ? 2 : 1;
}

const PatternTable& PatternDatabase::hardest_table(const model::Position& position) const {
    return *std::ranges::max_element(*tables_, {}, [&](const PatternTable& table) { return table(position); });
}

PatternDatabase::Opening PatternDatabase::find_opening(const model::Position& position, Cost enough) {
    const Grid& grid = rules_->grid();
    Opening best;
    walker_.explore(position[robot], balls_of(position), [&](Square stand) {
        const Cost steps = walker_.steps_to(stand) + 1;
        for (const Direction direction : directions) {
            const Square near = grid.next(stand, direction);
            if (!walker_.has_piece(near) || distance_.is_dead(grid.next(near, direction))) continue;
            after_ = position;
            after_[robot] = stand;
            if (rules_->apply(after_, action_of(direction)) == model::Effect::illegal) continue;
            const PatternTable& hardest = hardest_table(after_);
            const Cost cost = add_costs(steps, hardest(after_));
            if (cost < best.cost) best = {cost, stand, &hardest};
        }
        // The squares still to come are no nearer.
        return best.cost <= std::max(enough, steps);
    });
    return best;
}

Cost PatternDatabase::operator()(const model::Position& position) {
    const Cost plain = distance_(position);
    if (tables_->empty() || plain == 0 || plain == infinite_cost) return plain;
    return std::max(plain, find_opening(position, plain).cost);
}

template <class Visit>
void PatternDatabase::for_each_ball(const PatternTable& table, Visit visit) {
    visit(table.pattern().lower);
    if (const std::optional<Piece> upper = table.pattern().upper) visit(*upper);
}

/// Blames the balls of a table that has no way home, or else the robot, whose every push leads to such a table.
model::Explanation PatternDatabase::explain_dead_end(const model::Position& position) const {
    model::Explanation terms;
    const auto blame = [&](Piece piece) {
        const Cell cell = rules_->grid().cell(position[piece]);
        terms.push_back({cell, cell, infinite_cost});
    };
    const PatternTable& hardest = hardest_table(position);
    if (hardest(position) == infinite_cost) {
        for_each_ball(hardest, blame);
    } else {
        blame(robot);
    }
    return terms;
}

model::Explanation PatternDatabase::explain(const model::Position& position) {
    const Cost value = (*this)(position);
    if (value == distance_(position)) return distance_.explain(position);
    if (value == infinite_cost) return explain_dead_end(position);

    const Grid& grid = rules_->grid();
    const Opening opening = find_opening(position, value);
    PUZZLESCOPE_ASSERT(opening.cost == value, "what push-distance does not give, an opening does");
    model::Explanation terms;
    Cost rest = value;
    for_each_ball(*opening.hardest, [&](Piece ball) {
        const Cost pushes = distance_.pushes(position, ball);
        terms.push_back({grid.cell(position[ball]), grid.cell(rules_->destination()), pushes});
        rest -= pushes;
    });
    terms.push_back({grid.cell(position[robot]), grid.cell(opening.stand), rest});
    return terms;
}

}  // namespace puzzlescope::snowman
