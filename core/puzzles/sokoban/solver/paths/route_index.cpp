#include "core/puzzles/sokoban/solver/paths/route_index.h"

namespace puzzlescope::sokoban::solver {

RouteIndex::RouteIndex(const Problem& problem, const Route& route, model::Metric metric, Meter& meter)
    : board_(&problem.board()),
      row_words_(route.size() / 64 + window_words),
      rows_(board_->place_count(), 0, meter.monitor()),
      bits_(row_words_, 0, meter.monitor()),
      costs_(1, 0, meter.monitor()),
      distances_(1, problem.distance(problem.origin()), meter.monitor()),
      visits_(8 * route.size() + 1, 0, meter.monitor()) {
    const Board& board = *board_;
    Scene scene(board);
    scene.set(board.start());
    Walk walk(board);
    std::vector<std::size_t> since(board.box_count());
    std::uint64_t hash = board.hash(board.start());
    Square player = board.player();
    for (std::size_t moment = 0; moment < route.size(); ++moment) {
        const Push push = route[moment];
        Cost steps = 0;
        if (metric == model::Metric::moves) {
            walk.explore(scene, board.next(push.from, opposite(push.direction)), player);
            steps = walk.steps_to(player);
        }
        meter.spend(cost::walk(walk.reached().size(), board.size()) + cost::words(row_words_) + cost::record);
        costs_.push_back(costs_.back() + steps + 1);

        const std::size_t box = scene.box_at(push.from);
        occupy(board.place(box, push.from), std::exchange(since[box], moment + 1), moment);
        scene.move(box, board.next(push.from, push.direction));
        distances_.push_back(distances_.back() + problem.distance(box, scene.boxes()[box]) -
                             problem.distance(box, push.from));
        hash += board.key(box, scene.boxes()[box]) - board.key(box, push.from);
        visits_[hash % visits_.size()] = static_cast<std::uint32_t>(moment + 1);
        player = push.from;
    }
    if (metric == model::Metric::moves && !board.may_finish_on(player)) {
        walk.explore(scene, player);
        last_walk_ = walk.steps_to(walk.finish().value_or(player));
    }
    for (std::size_t box = 0; box < since.size(); ++box) {
        meter.spend(cost::visit(row_words_));
        occupy(board.place(box, scene.boxes()[box]), since[box], route.size());
    }
}

void RouteIndex::occupy(Place place, std::size_t first, std::size_t last) {
    if (rows_[place] == 0) {
        rows_[place] = static_cast<std::uint32_t>(bits_.size() / row_words_);
        bits_.resize(bits_.size() + row_words_);
    }
    constexpr std::uint64_t all = ~std::uint64_t{0};
    for (std::size_t word = first / 64; word <= last / 64; ++word) {
        bits_[rows_[place] * row_words_ + word] |=
            (word == first / 64 ? all << first % 64 : all) & (word == last / 64 ? all >> (63 - last % 64) : all);
    }
}

std::optional<std::size_t> RouteIndex::last_visit(LayoutView layout) const {
    const std::size_t moment = visits_[board_->hash(layout) % visits_.size()];
    for (std::size_t box = 0; box < layout.size(); ++box) {
        if ((*occupied(board_->place(box, layout[box]), moment) >> moment % 64 & 1) == 0) return std::nullopt;
    }
    return moment;
}

}  // namespace puzzlescope::sokoban::solver
