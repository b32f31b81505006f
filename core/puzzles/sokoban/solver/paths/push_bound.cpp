#include "core/puzzles/sokoban/solver/paths/push_bound.h"

#include "core/puzzles/sokoban/solver/trips.h"

namespace puzzlescope::sokoban::solver {

PushBound::PushBound(const Problem& problem, Meter& meter)
    : problem_(&problem), meter_(&meter), distances_(meter.monitor()) {
    constexpr std::size_t most_distances = std::size_t{2} << 20;
    constexpr std::size_t most_boxes = 128;
    const Board& board = problem.board();
    const std::vector<Square>& targets = problem.targets();
    if (board.box_count() > most_boxes || board.place_count() * targets.size() > most_distances) return;
    distances_.resize(board.place_count() * targets.size(), never);
    const Scene empty(board);
    Trips trips(board, meter);
    trips.survey(empty);
    for (std::size_t target = 0; target < targets.size(); ++target) {
        const auto stops = trips.explore(reverse(problem.motion()), targets[target], all_sides);
        for (const Group& group : board.groups()) {
            if (!problem.is_target(group.first_box, targets[target])) continue;
            for (const Trips::Stop& stop : stops) {
                PushCount& distance = distances_[board.place(group.first_box, stop.square) * targets.size() + target];
                distance = std::min(distance, stop.length);
            }
        }
    }
}

Cost PushBound::set(LayoutView layout) {
    layout_.assign(layout.begin(), layout.end());
    if (!distances_.empty()) return bound_ = assign_all(assignment_);
    bound_ = 0;
    for (std::size_t box = 0; box < layout.size(); ++box) {
        const PushCount distance = problem_->distance(box, layout[box]);
        bound_ = add_costs(bound_, distance == never ? infinite_cost : distance);
    }
    return bound_;
}

Cost PushBound::after_move(std::size_t box, Square to) {
    if (distances_.empty()) return bound_ - problem_->distance(box, layout_[box]) + problem_->distance(box, to);
    const Square from = std::exchange(layout_[box], to);
    Cost bound = infinite_cost;
    if (problem_->has_spare_targets()) {
        bound = assign_all(changed_);
    } else {
        changed_ = assignment_;
        changed_.remove_row(box);
        if (add_box(changed_, box)) bound = total(changed_);
    }
    layout_[box] = from;
    return bound;
}

std::optional<Layout> PushBound::destinations() const {
    if (distances_.empty() || bound_ == infinite_cost) return std::nullopt;
    Layout solved(layout_.size());
    assignment_.for_each_pair([&](std::size_t box, std::size_t target) { solved[box] = problem_->targets()[target]; });
    problem_->board().sort(solved);
    return solved;
}

bool PushBound::add_box(Assignment& assignment, std::size_t box) {
    Work reads = 0;
    const bool added = assignment.add_row(box, [&](std::size_t from, std::size_t target) {
        ++reads;
        const PushCount distance = row(from)[target];
        return distance == never ? infinite_cost : Cost{distance};
    });
    meter_->spend(reads / 2 + problem_->targets().size());
    return added;
}

Cost PushBound::assign_all(Assignment& assignment) {
    assignment.reset(layout_.size(), problem_->targets().size());
    for (std::size_t box = 0; box < layout_.size(); ++box) {
        if (!add_box(assignment, box)) return infinite_cost;
    }
    return total(assignment);
}

Cost PushBound::total(const Assignment& assignment) const {
    Cost sum = 0;
    assignment.for_each_pair([&](std::size_t box, std::size_t target) { sum += row(box)[target]; });
    return sum;
}

}  // namespace puzzlescope::sokoban::solver
