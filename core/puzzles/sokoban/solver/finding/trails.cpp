#include "core/puzzles/sokoban/solver/finding/trails.h"

#include <numeric>

#include "core/puzzles/sokoban/solver/bit_board.h"
#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {

Trails::Trails(const Problem& forward, const Problem* backward, Meter& meter)
    : sides_{{{&forward, KeyTable(meter.monitor()), search::Pool<Step>(meter.monitor())},
              {backward, KeyTable(meter.monitor()), search::Pool<Step>(meter.monitor())}}},
      bits_(forward.board().size()) {
    const Board& board = forward.board();
    std::iota(bits_.begin(), bits_.end(), std::uint16_t{0});
    with_bits_for(board, [&]<class Set>(const Set& /*empty*/) {
        for (const Square square : board.floor())
            bits_[square] = static_cast<std::uint16_t>(Set::index_of(board.cell_in_floor(square)));
    });
}

std::uint64_t Trails::key_of(const Scene& scene, const Walk& walk) const {
    std::uint16_t region = 0xffff;
    for (const Square square : walk.reached()) region = std::min(region, bits_[square]);
    return key_of(scene.board().hash(scene.boxes()), region);
}

TrailId Trails::add(Motion motion, std::uint64_t key, const Step& step) {
    Side& side = sides_[static_cast<std::size_t>(motion)];
    const auto [id, is_new] = side.ids.insert(key);
    if (is_new) side.steps.push_back(step);
    return id;
}

std::optional<Route> Trails::meet(std::uint64_t key, Meter& meter) const {
    const std::optional<TrailId> pushed = side(Motion::push).ids.find(key);
    const std::optional<TrailId> pulled = side(Motion::pull).ids.find(key);
    if (!pushed || !pulled) return std::nullopt;
    std::optional<Way> first = retrace(Motion::push, *pushed, meter);
    const std::optional<Way> rest = retrace(Motion::pull, *pulled, meter);
    if (!first || !rest || first->layout != rest->layout || !first->walk.reaches(rest->walk.reached().front()))
        return std::nullopt;
    first->pushes.insert(first->pushes.end(), rest->pushes.begin(), rest->pushes.end());
    return std::move(first->pushes);
}

std::optional<Route> Trails::finish(Motion motion, TrailId trail, Meter& meter) const {
    std::optional<Way> way = retrace(motion, trail, meter);
    if (!way || !side(motion).problem->is_solved(way->layout, way->walk)) return std::nullopt;
    return std::move(way->pushes);
}

/// A step says only where a box went. The pushes that took it there are found again.
std::optional<Trails::Way> Trails::retrace(Motion motion, TrailId trail, Meter& meter) const {
    const Problem& problem = *side(motion).problem;
    const Board& board = problem.board();
    std::vector<Step> steps;
    for (; trail != no_node; trail = steps.back().parent) steps.push_back(side(motion).steps[trail]);
    Scene scene(board);
    scene.set(problem.origin());
    Way way{{}, {}, Walk(board)};
    way.walk.explore(scene, steps.back().to);
    Trips trips(board, meter);
    for (auto step = steps.rbegin() + 1; step != steps.rend(); ++step) {
        if (!scene.has_box(step->from)) return std::nullopt;
        const std::size_t box = scene.box_at(step->from);
        scene.move(box, off_board);
        trips.survey(scene);
        const auto stops = trips.explore(motion, step->from, way.walk.sides_of(step->from));
        const auto end = std::ranges::find_if(stops, [&](const Trips::Stop& stop) {
            return stop.square == step->to && (stop.sides & only(step->side)) != 0;
        });
        if (end == stops.end()) return std::nullopt;
        trips.append_steps(motion, *end, way.pushes);
        scene.move(box, step->to);
        way.walk.explore(scene, board.next(step->to, step->side));
    }
    if (motion == Motion::pull) way.pushes = undo_pulls(board, std::move(way.pushes));
    way.layout = scene.boxes();
    board.sort(way.layout);
    return way;
}

}  // namespace puzzlescope::sokoban::solver
