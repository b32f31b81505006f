#include "core/puzzles/sokoban/domain.h"

namespace puzzlescope::sokoban {

Domain::Domain(const Rules& rules, const State& from, model::Metric metric)
    : PositionPacker(from.size(), rules.field_range()),
      rules_(&rules),
      by_pushes_(metric == model::Metric::pushes),
      walker_(rules.grid()),
      from_(from),
      start_(from) {
    make_canonical(start_);
}

std::string Domain::step_name(Action step) const {
    if (!by_pushes_) return Rules::action_name(step);
    const Cell box = ahead(rules_->grid().cell(stand_of(step)), direction_of(step % 4));
    return "push " + to_string(box) + " " + Rules::action_name(step % 4);
}

Plan Domain::spell_out(const Plan& path) {
    if (!by_pushes_) return path;
    Plan plan;
    State state = from_;
    for (const Action push : path) {
        walker_.explore(player_of(state), boxes_of(state), [&](Square square) { return square == stand_of(push); });
        walker_.append_walk(stand_of(push), plan);
        plan.push_back(push % 4);
        state.front() = stand_of(push);
        rules_->apply(state, push % 4);
    }
    const auto may_finish = [this](Square square) { return rules_->may_finish_on(square); };
    if (const std::optional<Square> end = walker_.explore(player_of(state), boxes_of(state), may_finish)) {
        walker_.append_walk(*end, plan);
    }
    return plan;
}

void Domain::find_steps(const State& state) {
    if (!by_pushes_) return;
    steps_.clear();
    walker_.explore(player_of(state), boxes_of(state));
    for (const Square box : boxes_of(state)) {
        for (const Direction direction : directions) {
            const Square stand = rules_->grid().next(box, opposite(direction));
            if (walker_.reaches(stand)) steps_.push_back(stand * 4U + action_of(direction));
        }
    }
}

bool Domain::take(const State& state, Action step) {
    next_ = state;
    if (by_pushes_) next_.front() = stand_of(step);
    const model::Effect effect = rules_->apply(next_, step % 4);
    if (effect == model::Effect::push) make_canonical(next_);
    return effect != model::Effect::illegal;
}

void Domain::make_canonical(State& state) {
    for (const Group& group : rules_->groups()) {
        const std::span<Square> boxes = boxes_of(state).subspan(group.first_box, group.box_count);
        if (!std::ranges::is_sorted(boxes)) std::ranges::sort(boxes);
    }
    if (!by_pushes_) return;
    walker_.explore(player_of(state), boxes_of(state));
    state.front() = std::ranges::min(walker_.reached());
    if (rules_->may_finish_on(state.front())) return;
    const auto end = std::ranges::find_if(rules_->storage(), [this](Square square) { return walker_.reaches(square); });
    if (end != rules_->storage().end()) state.front() = *end;
}

}  // namespace puzzlescope::sokoban
