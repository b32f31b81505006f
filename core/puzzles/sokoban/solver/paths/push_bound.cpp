#include "core/puzzles/sokoban/solver/paths/push_bound.h"

namespace puzzlescope::sokoban::solver {

PushBound::PushBound(const Problem& problem, Potential potential, Meter& meter)
    : problem_(&problem), potential_(std::move(potential)), meter_(&meter), distances_(meter.monitor()) {
    if (!has_assignment(problem)) return;
    distances_.resize(problem.board().place_count() * problem.targets().size(), never);
    const Scene empty(problem.board());
    Trips trips(problem.board(), meter);
    trips.survey(empty);
    for (std::size_t target = 0; target < problem.targets().size(); ++target) find_charges(trips, target);
}

bool PushBound::has_assignment(const Problem& problem) {
    constexpr std::size_t most_distances = std::size_t{2} << 20;
    constexpr std::size_t most_boxes = 128;
    const Board& board = problem.board();
    return board.box_count() <= most_boxes && board.place_count() * problem.targets().size() <= most_distances;
}

/// Works back from the target over the box's square and the player's side, revisiting those that get cheaper.
void PushBound::find_charges(Trips& trips, std::size_t target) {
    const Board& board = problem_->board();
    const Square goal = problem_->targets()[target];
    std::vector<std::array<Cost, 4>> charges(board.size(), {never, never, never, never});
    charges[goal] = {};
    std::vector<std::pair<Square, Direction>> queue;
    queue.reserve(4 * board.floor().size());
    for (const Direction side : directions) queue.emplace_back(goal, side);
    for (std::size_t head = 0; head < queue.size(); ++head) {
        meter_->spend(cost::rework(1));
        const auto [to, side] = queue[head];
        const Square from = board.next(to, opposite(working_side(problem_->motion(), side)));
        if (!board.is_floor(from) || !board.is_floor(board.next(from, side)) || !board.is_floor(board.next(to, side)))
            continue;
        const Cost charge = std::min(
            never - 1, charges[to][index_of(side)] + potential_.charge(board.next(from, side), board.next(to, side)));
        for (const Direction other : directions) {
            if ((trips.cut(from).joined[index_of(side)] & only(other)) == 0 || charges[from][index_of(other)] <= charge)
                continue;
            charges[from][index_of(other)] = charge;
            queue.emplace_back(from, other);
        }
    }
    for (const Group& group : board.groups()) {
        if (!problem_->is_target(group.first_box, goal)) continue;
        meter_->spend(cost::visit(board.floor().size()));
        for (const Square square : board.floor()) {
            distances_[board.place(group.first_box, square) * problem_->targets().size() + target] =
                static_cast<PushCount>(std::ranges::min(charges[square]));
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
    meter_->spend(cost::glance(reads) + cost::visit(problem_->targets().size()));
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
