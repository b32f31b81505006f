#include "core/puzzles/sokoban/solver/problem.h"

#include <cmath>

#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {
namespace {

/// The logarithm of the number of ways to choose so many of the squares.
double bits_to_choose(std::size_t count, std::ptrdiff_t squares) {
    double bits = 0;
    for (std::size_t chosen = 0; chosen < count; ++chosen) {
        const double left = static_cast<double>(squares) - static_cast<double>(chosen);
        bits += std::log2(std::max(left, 1.0) / static_cast<double>(chosen + 1));
    }
    return bits;
}

}  // namespace

Problem Problem::forward(const Board& board, Meter& meter) {
    Problem problem(board, Motion::push, board.start(), board.groups(), meter);
    problem.players_ = {board.player()};
    return problem;
}

Problem Problem::backward(const Board& board, Layout solved, Meter& meter) {
    std::vector<Group> groups;
    for (const Group& group : board.groups()) {
        const LayoutView starts = LayoutView(board.start()).subspan(group.first_box, group.box_count);
        groups.push_back({group.first_box, group.box_count, {starts.begin(), starts.end()}});
    }
    Problem problem(board, Motion::pull, std::move(solved), groups, meter);
    problem.is_exact_ = board.finishes_anywhere() && board.has_one_solved_layout();
    Scene scene(board);
    scene.set(problem.origin_);
    problem.players_ = regions_of(scene);
    Walk walk(board);
    std::erase_if(problem.players_, [&](Square player) {
        if (board.finishes_anywhere()) return false;
        walk.explore(scene, player);
        return !walk.finish();
    });
    return problem;
}

Problem::Problem(const Board& board, Motion motion, Layout origin, const std::vector<Group>& groups, Meter& meter)
    : board_(&board),
      motion_(motion),
      origin_(std::move(origin)),
      must_fill_(board.size()),
      distances_(meter.monitor()),
      live_(meter.monitor()) {
    const Scene empty(board);
    Trips trips(board, meter);
    trips.survey(empty);
    distances_.reserve(board.place_count());
    live_.reserve(board.place_count());
    for (const Group& group : groups) {
        meter.spend(cost::visit(board.size()));
        distances_.resize(distances_.size() + board.size(), never);
        live_.resize(live_.size() + board.size());
        for (const Trips::Stop& stop : trips.explore(reverse(motion), group.storage, all_sides)) {
            const Place place = board.place(group.first_box, stop.square);
            distances_[place] = std::min(distances_[place], stop.length);
            live_[place] |= stop.sides;
        }
        for (const Square square : group.storage) must_fill_[square] = 1;
        const auto is_live = [&](Square square) { return live_sides(group.first_box)[square] != 0; };
        layout_bits_ += bits_to_choose(group.box_count, std::ranges::count_if(board.floor(), is_live));
    }
    std::ranges::copy_if(board.floor(), std::back_inserter(targets_), [&](Square square) { return must_fill(square); });
    if (has_spare_targets()) std::ranges::fill(must_fill_, 0);
}

bool Problem::all_on_targets(LayoutView layout) const {
    for (std::size_t box = 0; box < layout.size(); ++box) {
        if (layout[box] != off_board && !is_target(box, layout[box])) return false;
    }
    return true;
}

}  // namespace puzzlescope::sokoban::solver
