#include "core/puzzles/sokoban/heuristics/pattern_database.h"

namespace puzzlescope::sokoban {

PatternDatabase::PatternDatabase(const Rules& rules, model::Metric metric, search::Monitor& monitor,
                                 std::size_t most_entries)
    : rules_(&rules),
      counts_walk_(metric == model::Metric::moves),
      matching_(rules, metric, monitor),
      patterns_(std::make_shared<Patterns>(rules, metric, affordable_pattern_entries(most_entries, monitor), monitor)),
      walker_(rules.grid()) {}

template <class Wanted>
std::optional<PatternDatabase::Push> PatternDatabase::find_push(Square player, std::span<const Square> boxes,
                                                                Wanted wanted) {
    const Grid& grid = rules_->grid();
    std::optional<Push> found;
    walker_.explore(player, boxes, [&](Square stand) {
        for (const Direction direction : directions) {
            const Square from = grid.next(stand, direction);
            if (!walker_.has_piece(from)) continue;
            const Square to = grid.next(from, direction);
            if (!patterns_->floor().is_live(to) || walker_.has_piece(to)) continue;
            const Push push{stand, from, to, (counts_walk_ ? walker_.steps_to(stand) : 0) + 1};
            if (!wanted(push)) continue;
            found = push;
            return true;
        }
        return false;
    });
    return found;
}

/// With every box stored, a plan may have no push at all.
PatternDatabase::Opening PatternDatabase::last_walk(const model::Position& position) {
    for (std::size_t box = 0; box < rules_->box_count(); ++box) {
        if (!rules_->allows(box, boxes_of(position)[box])) return {};
    }
    const auto may_finish = [this](Square square) { return rules_->may_finish_on(square); };
    const std::optional<Square> end = walker_.explore(player_of(position), boxes_of(position), may_finish);
    if (!end) return {};
    return {counts_walk_ ? walker_.steps_to(*end) : 0, *end};
}

PatternDatabase::Opening PatternDatabase::find_opening(const model::Position& position, Cost enough) {
    patterns_->arrange(position, boxes_);
    Opening best = last_walk(position);
    find_push(player_of(position), boxes_, [&](const Push& push) {
        // The pushes still to come are no nearer.
        if (best.cost <= push.cost) return true;
        after_ = boxes_;
        patterns_->move(after_, push.from, push.to);
        const Patterns::Bound rest = patterns_->bound(push.from, after_, best.cost - push.cost);
        const Cost cost = add_costs(push.cost, rest.cost);
        if (cost < best.cost) best = {cost, push.stand, push, rest.hardest};
        return best.cost <= enough;
    });
    return best;
}

Cost PatternDatabase::operator()(const model::Position& position) {
    const Cost plain = matching_(position);
    if (pattern_size() == 0 || plain == 0 || plain == infinite_cost) return plain;
    // From here on every box is on a live square, as `matching` is infinite otherwise.
    return std::max(plain, find_opening(position, plain).cost);
}

/// Blames boxes that cannot be stored even alone, or else the player, whose every push leads to such a set.
model::Explanation PatternDatabase::explain_dead_end(Square player) const {
    model::Explanation terms;
    const auto blame = [&](Square square) {
        const Cell cell = rules_->grid().cell(square);
        terms.push_back({cell, cell, infinite_cost});
    };
    const Patterns::Bound bound = patterns_->bound(player, boxes_);
    if (bound.cost == infinite_cost) {
        for (const std::size_t box : bound.hardest->members) blame(boxes_[box]);
    } else {
        blame(player);
    }
    return terms;
}

void PatternDatabase::follow_pattern(const Patterns::Pattern& pattern, Square player, model::Explanation& terms) {
    const Grid& grid = rules_->grid();
    const PatternTable& table = *pattern.table;
    PatternTable::Boxes boxes = pattern.pick(after_);
    const auto is_on_the_way = [&](const Push& push) {
        return push.cost + table(push.from, table.moved(boxes, push.from, push.to)) == table(player, boxes);
    };
    while (const std::optional<Push> push = find_push(player, {boxes.data(), table.box_count()}, is_on_the_way)) {
        const auto is_pushed = [&](std::size_t box) { return terms[box].to == grid.cell(push->from); };
        model::Term& term = terms[*std::ranges::find_if(pattern.members, is_pushed)];
        term.to = grid.cell(push->to);
        ++term.cost;
        boxes = table.moved(boxes, push->from, push->to);
        player = push->from;
    }
}

model::Explanation PatternDatabase::explain_boxes(const Push& first, const Patterns::Pattern& hardest) {
    const Grid& grid = rules_->grid();
    after_ = boxes_;
    const std::size_t pushed = patterns_->move(after_, first.from, first.to);
    model::Explanation terms;
    for (const Square box : after_) terms.push_back({grid.cell(box), grid.cell(box), 0});
    terms[pushed] = {grid.cell(first.from), grid.cell(first.to), 1};
    for (const Patterns::Pattern* pattern : patterns_->summands(hardest)) follow_pattern(*pattern, first.from, terms);

    // A box of the hardest set is marked even if it is only in the way.
    model::Explanation shown;
    for (std::size_t box = 0; box < terms.size(); ++box) {
        if (terms[box].cost > 0 || std::ranges::count(hardest.members, box) > 0) shown.push_back(terms[box]);
    }
    return shown;
}

model::Explanation PatternDatabase::explain(const model::Position& position) {
    const Cost value = (*this)(position);
    if (value == matching_(position)) return matching_.explain(position);
    const Opening opening = find_opening(position, 0);
    PUZZLESCOPE_ASSERT(opening.cost == value, "what `matching` does not give, an opening does");
    if (value == infinite_cost) return explain_dead_end(player_of(position));

    model::Explanation terms;
    if (opening.push) terms = explain_boxes(*opening.push, *opening.hardest);
    const Grid& grid = rules_->grid();
    const Cost rest = value - total_of(terms);
    if (counts_walk_ || rest > 0) terms.push_back({grid.cell(player_of(position)), grid.cell(opening.walk_end), rest});
    return terms;
}

}  // namespace puzzlescope::sokoban
