#include "core/puzzles/robots/solver/push_domain.h"

namespace puzzlescope::robots {

PushDomain::PushDomain(const Rules& rules, const State& from, const Bound& bound, Reach reach)
    : Domain(rules, from), bound_(bound), reach_(reach), walkers_(rules.robot_count(), Walker(rules.grid())) {}

void PushDomain::find_pushes(const State& state, Cost limit) {
    const Grid& grid = rules().grid();
    const Cost pushes_left = bound_.of_layout(rules().boxes_of(state)).pushes;
    const Cost longest_walk = limit - pushes_left - 1;
    for (std::size_t robot = 0; robot < walkers_.size(); ++robot) {
        Walker& walker = walkers_[robot];
        walker.explore(state[robot], rules().boxes_of(state),
                       [&](Square square) { return walker.steps_to(square) >= longest_walk; });
    }
    pushes_.clear();
    for (std::size_t box = walkers_.size(); box < state.size(); ++box) {
        for (const Direction direction : directions) {
            const Square to = grid.next(state[box], direction);
            if (bound_.is_dead(to) || walkers_.front().has_piece(to)) continue;
            const Square stand = grid.next(state[box], opposite(direction));
            Cost nearest = infinite_cost;
            for (const Walker& walker : walkers_) {
                if (walker.reaches(stand)) nearest = std::min(nearest, walker.steps_to(stand));
            }
            if (nearest == infinite_cost) continue;
            const Bound::OfLayout after = bound_.after_push(rules().boxes_of(state), box - walkers_.size(), to);
            if (add_costs(nearest + 1, after.pushes) < limit)
                pushes_.push_back({box, stand, to, after, limit - (nearest + 1 + after.pushes)});
        }
    }
}

/// Going through the cell before the box closes it gains nothing where another way is as short.
PushDomain::Stops PushDomain::stops_for(const State& state, std::size_t robot, const Push& push) const {
    const Grid& grid = rules().grid();
    const Walker& walker = walkers_[robot];
    Stops stops{};
    if (state[robot] != push.to) stops.all[stops.count++] = {state[robot], 0};
    if (!walker.reaches(push.to) || (reach_ == Reach::practical && stops.count > 0)) return stops;
    const Cost through = walker.steps_to(push.to);
    if (through + 1 >= push.slack) return stops;
    for (const Direction way : directions) {
        const Square beyond = grid.next(push.to, way);
        if (!walker.reaches(beyond) || walker.steps_to(beyond) <= through) continue;
        const bool has_other_way = std::ranges::any_of(directions, [&](Direction side) {
            const Square before = grid.next(beyond, side);
            return before != push.to && walker.reaches(before) && walker.steps_to(before) <= through;
        });
        if (has_other_way || (reach_ == Reach::practical && !is_free(state, beyond, robot))) continue;
        stops.all[stops.count++] = {beyond, through + 1};
    }
    return stops;
}

bool PushDomain::is_free(const State& state, Square square, std::size_t robot) const {
    return state[robot] == square || std::ranges::count(rules().robots_of(state), square) == 0;
}

Plan PushDomain::spell_out(const Plan& path) {
    Plan plan;
    State position = from();
    for (const Action wanted : path) {
        State state = position;
        make_canonical(state);
        State end;
        Action edge = 0;
        for_each_edge(state, infinite_cost, [&](const State& moved, Cost /*cost*/) {
            if (edge++ == wanted) end = moved;
        });
        if (!play_edge(state, end, position, plan)) return {};
    }
    return plan;
}

bool PushDomain::play_edge(const State& state, const State& moved, State& position, Plan& plan) {
    const auto [box, to] = std::ranges::mismatch(rules().boxes_of(state), rules().boxes_of(moved));
    const Direction direction = *std::ranges::find(
        directions, *to, [from = *box, this](Direction way) { return rules().grid().next(from, way); });
    const Square stand = rules().grid().next(*box, opposite(direction));
    const auto robot_on = [&](Square square) { return std::ranges::find(rules().robots_of(position), square); };

    std::vector<std::pair<Square, Square>> walks;
    for (std::size_t robot = 0; robot < walkers_.size(); ++robot) {
        const Square stop = moved[robot] == *box ? stand : moved[robot];
        if (stop != state[robot]) walks.emplace_back(state[robot], stop);
    }
    while (!walks.empty()) {
        const auto next = std::ranges::find_if(
            walks, [&](const auto& walk) { return robot_on(walk.second) == rules().robots_of(position).end(); });
        if (next == walks.end()) return false;
        play_walk(next->first, next->second, position, plan);
        walks.erase(next);
    }
    plan.push_back(
        Move{static_cast<std::size_t>(robot_on(stand) - rules().robots_of(position).begin()), direction}.action());
    return rules().apply(position, plan.back()) == model::Effect::push;
}

/// The last robot on the way goes to its end, the one before goes to where that stood, and so on.
void PushDomain::play_walk(Square from, Square to, State& position, Plan& plan) {
    Walker& walker = walkers_.front();
    walker.explore(from, rules().boxes_of(position));
    Plan steps;
    walker.append_walk(to, steps);
    Square square = to;
    for (std::size_t first = steps.size(), last = steps.size(); first-- > 0;) {
        square = rules().grid().next(square, opposite(direction_of(steps[first])));
        const auto robot = static_cast<std::size_t>(std::ranges::find(position, square) - position.begin());
        if (robot == position.size()) continue;
        for (const Action step : std::span(steps).subspan(first, std::exchange(last, first) - first)) {
            plan.push_back(Move{robot, direction_of(step)}.action());
            rules().apply(position, plan.back());
        }
    }
}

}  // namespace puzzlescope::robots
