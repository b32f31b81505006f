#include "core/puzzles/sokoban/heuristics/matching.h"

namespace puzzlescope::sokoban {

Matching::Matching(const Rules& rules, model::Metric metric, search::Monitor& monitor)
    : rules_(&rules),
      counts_walk_(metric == model::Metric::moves),
      pacer_(monitor),
      walker_(rules.grid()),
      box_at_(rules.grid().size()),
      frozen_(rules.grid()) {
    const std::size_t squares = rules.grid().size();
    auto tables = std::make_shared<Tables>();
    tables->distances = search::Block(monitor, rules.storage().size() * squares * sizeof(PushCount));
    tables->live.resize(rules.groups().size(), std::vector<bool>(squares));
    auto* row = tables->distances.as<PushCount>();
    for (const Square storage : rules.storage()) {
        pacer_.tick();
        fill_push_distances(rules.grid(), storage, row);
        for (std::size_t group = 0; group < rules.groups().size(); ++group) {
            if (!rules.allows(rules.groups()[group].first_box, storage)) continue;
            pacer_.tick();
            for (std::size_t square = 0; square < squares; ++square) {
                if (row[square] != never) tables->live[group][square] = true;
            }
        }
        row += squares;
    }
    tables_ = std::move(tables);
}

Cost Matching::distance(const model::Position& position, std::size_t box, std::size_t storage) const {
    const PushCount pushes =
        tables_->distances.as<PushCount>()[storage * rules_->grid().size() + boxes_of(position)[box]];
    return pushes != never && rules_->allows(box, rules_->storage()[storage]) ? pushes : infinite_cost;
}

void Matching::find_frozen(const model::Position& position) {
    const std::span<const Square> boxes = boxes_of(position);
    for (std::size_t box = 0; box < boxes.size(); ++box) box_at_[boxes[box]] = static_cast<std::uint16_t>(box);
    frozen_.find(boxes);
}

bool Matching::is_stuck(const model::Position& position, std::size_t box) const {
    const Square square = boxes_of(position)[box];
    return is_dead(rules_->group_of(box), square) || (frozen_.has(square) && !rules_->allows(box, square));
}

bool Matching::assign(const model::Position& position) {
    assignment_.reset(rules_->box_count(), rules_->storage().size());
    for (std::size_t box = 0; box < rules_->box_count(); ++box) {
        pacer_.tick();
        const auto cost = [&](std::size_t row, std::size_t column) { return distance(position, row, column); };
        if (!assignment_.add_row(box, cost)) return false;
    }
    return true;
}

/// The nearest square from which the player can push a box to somewhere that is not dead.
std::optional<Square> Matching::first_push(const model::Position& position) {
    const Grid& grid = rules_->grid();
    return walker_.explore(player_of(position), boxes_of(position), [&](Square square) {
        return std::ranges::any_of(directions, [&](Direction direction) {
            const Square near = grid.next(square, direction);
            if (!walker_.has_piece(near)) return false;
            const Square far = grid.next(near, direction);
            return !walker_.has_piece(far) && !is_dead(rules_->group_of(box_at_[near]), far);
        });
    });
}

model::Term Matching::first_walk(const model::Position& position) {
    const Cell player = rules_->grid().cell(player_of(position));
    const std::optional<Square> stand = first_push(position);
    if (!stand) return {player, player, infinite_cost};
    return {player, rules_->grid().cell(*stand), walker_.steps_to(*stand)};
}

/// With the boxes stored, the player either walks to where it may finish, or has to push again.
model::Term Matching::player_term(const model::Position& position, Cost pushes) {
    model::Term term = first_walk(position);
    if (term.cost < infinite_cost) term.cost = (counts_walk_ ? term.cost : 0) + (pushes == 0 ? 1 : 0);
    if (pushes > 0) return term;
    const std::optional<Square> end = walker_.explore(player_of(position), boxes_of(position),
                                                      [this](Square square) { return rules_->may_finish_on(square); });
    const Cost walk = !end ? infinite_cost : counts_walk_ ? walker_.steps_to(*end) : 0;
    return end && walk <= term.cost ? model::Term{term.from, rules_->grid().cell(*end), walk} : term;
}

Cost Matching::pushes(const model::Position& position) {
    find_frozen(position);
    for (std::size_t box = 0; box < rules_->box_count(); ++box) {
        if (is_stuck(position, box)) return infinite_cost;
    }
    if (!assign(position)) return infinite_cost;
    Cost sum = 0;
    assignment_.for_each_pair([&](std::size_t box, std::size_t storage) { sum += distance(position, box, storage); });
    return sum;
}

Cost Matching::operator()(const model::Position& position) {
    const Cost sum = pushes(position);
    if (sum == infinite_cost) return sum;
    if (sum == 0) return rules_->may_finish_on(player_of(position)) ? 0 : player_term(position, sum).cost;
    const std::optional<Square> stand = first_push(position);
    if (!stand) return infinite_cost;
    return sum + (counts_walk_ ? walker_.steps_to(*stand) : 0);
}

model::Explanation Matching::explain(const model::Position& position) {
    model::Explanation terms = explain_pushes(position);
    const Cost sum = total_of(terms);
    if (sum == infinite_cost || rules_->is_goal(position)) return terms;
    const model::Term player = player_term(position, sum);
    if (counts_walk_ || player.cost > 0) terms.push_back(player);
    return terms;
}

model::Explanation Matching::explain_pushes(const model::Position& position) {
    const Grid& grid = rules_->grid();
    const auto cell_of = [&](std::size_t box) { return grid.cell(boxes_of(position)[box]); };
    model::Explanation terms;
    const auto blame = [&](auto at_fault) {
        for (std::size_t box = 0; box < rules_->box_count(); ++box) {
            if (at_fault(box)) terms.push_back({cell_of(box), cell_of(box), infinite_cost});
        }
    };
    find_frozen(position);
    blame([&](std::size_t box) { return is_stuck(position, box); });
    if (terms.empty() && !assign(position)) blame([&](std::size_t box) { return assignment_.was_tried(box); });
    if (!terms.empty()) return terms;

    assignment_.for_each_pair([&](std::size_t box, std::size_t storage) {
        terms.push_back({cell_of(box), grid.cell(rules_->storage()[storage]), distance(position, box, storage)});
    });
    return terms;
}

}  // namespace puzzlescope::sokoban
