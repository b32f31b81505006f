#include "core/puzzles/sokoban/solver/route.h"

#include <algorithm>
#include <stdexcept>

#include "core/puzzles/sokoban/solver/scene.h"

namespace puzzlescope::sokoban::solver {

Route undo_pulls(const Board& board, Route pulls) {
    std::ranges::reverse(pulls);
    for (Push& pull : pulls) pull = {board.next(pull.from, pull.direction), opposite(pull.direction)};
    return pulls;
}

Route route_of(const Board& board, const Plan& plan, Meter& meter) {
    Scene scene(board);
    scene.set(board.start());
    Route route;
    Square player = board.player();
    for (const Action action : plan) {
        meter.spend(cost::visit(1));
        const Direction direction = direction_of(action);
        player = board.next(player, direction);
        if (!scene.has_box(player)) continue;
        scene.move(scene.box_at(player), board.next(player, direction));
        route.push_back({player, direction});
    }
    return route;
}

Plan spell_out(const Board& board, const Route& route, Meter& meter) {
    Scene scene(board);
    scene.set(board.start());
    Walk walk(board);
    Plan plan;
    Square player = board.player();
    const auto walk_to = [&](Square end) {
        meter.spend(cost::visit(1));
        if (end == player) return;
        walk.explore(scene, end, player);
        meter.spend(cost::walk(walk.reached().size(), board.size()));
        if (!walk.reaches(player))
            throw std::logic_error("a route has a push out of reach; this is a bug in Puzzlescope");
        while (walk.steps_to(player) > 0) {
            const Direction nearer = *std::ranges::find_if(directions, [&](Direction direction) {
                return walk.steps_to(board.next(player, direction)) < walk.steps_to(player);
            });
            plan.push_back(action_of(nearer));
            player = board.next(player, nearer);
        }
    };
    for (const Push push : route) {
        walk_to(board.next(push.from, opposite(push.direction)));
        plan.push_back(action_of(push.direction));
        player = push.from;
        scene.move(scene.box_at(push.from), board.next(push.from, push.direction));
    }
    if (board.may_finish_on(player)) return plan;
    walk.explore(scene, player);
    walk_to(walk.finish().value_or(player));
    return plan;
}

Cost offer(const Board& board, const Route& route, model::Metric metric, Meter& meter) {
    Plan plan = spell_out(board, route, meter);
    const auto cost = static_cast<Cost>(metric == model::Metric::pushes ? route.size() : plan.size());
    meter.monitor().offer(std::move(plan), cost);
    return cost;
}

}  // namespace puzzlescope::sokoban::solver
