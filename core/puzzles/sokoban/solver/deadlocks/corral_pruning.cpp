#include "core/puzzles/sokoban/solver/deadlocks/corral_pruning.h"

#include <numeric>

namespace puzzlescope::sokoban::solver {

CorralPruning::CorralPruning(const Problem& problem, Meter& meter)
    : problem_(&problem),
      board_(&problem.board()),
      meter_(&meter),
      marks_(board_->size()),
      all_boxes_(board_->box_count()) {
    std::iota(all_boxes_.begin(), all_boxes_.end(), std::size_t{0});
}

const std::vector<std::size_t>& CorralPruning::boxes_to_move(const Scene& scene, const Walk& walk) {
    const bool has_corral = walk.reached().size() + board_->box_count() < board_->floor().size();
    if (!has_corral || problem_->motion() == Motion::pull) return all_boxes_;
    const std::uint64_t first_number = corral_number_ + 1;
    std::optional<std::size_t> fewest;
    meter_->spend(2 * board_->box_count());
    for (const Square square : scene.boxes()) {
        for (const Direction direction : directions) {
            const Square seed = board_->next(square, direction);
            if (!walk.misses(seed) || marks_[seed] >= first_number) continue;
            if (!walk.reaches(board_->next(square, opposite(direction)))) continue;
            const std::optional<std::size_t> pushes = grow(scene, walk, seed);
            if (!pushes || (fewest && *fewest <= *pushes)) continue;
            fewest = pushes;
            best_fence_ = fence_;
        }
    }
    return fewest ? best_fence_ : all_boxes_;
}

std::optional<std::size_t> CorralPruning::grow(const Scene& scene, const Walk& walk, Square seed) {
    ++corral_number_;
    fence_.clear();
    must_open_ = false;
    include(scene, seed);
    std::size_t pushes = 0;
    for (std::size_t head = 0; head < fence_.size(); ++head) {
        const std::size_t box = fence_[head];
        for (const Direction direction : directions) {
            const Square stand = board_->next(scene.boxes()[box], opposite(direction));
            const Square to = board_->next(scene.boxes()[box], direction);
            const bool is_dead = (problem_->live_sides(box)[to] & only(opposite(direction))) == 0;
            if (is_dead || !board_->is_floor(stand) || is_included(stand)) continue;
            if (is_included(to) && scene.has_box(to)) continue;
            if (!walk.reaches(stand)) {
                include(scene, stand);
            } else if (walk.reaches(to)) {
                return std::nullopt;
            } else {
                include(scene, to);
                pushes += scene.is_open(to) ? 1 : 0;
            }
        }
    }
    return must_open_ ? std::optional(pushes) : std::nullopt;
}

/// Takes in a box, or a region with the boxes round it.
void CorralPruning::include(const Scene& scene, Square square) {
    const auto add = [&](Square added) {
        if (is_included(added) || !board_->is_floor(added)) return;
        marks_[added] = corral_number_;
        if (scene.is_open(added)) {
            pending_.push_back(added);
            must_open_ |= problem_->must_fill(added);
        } else {
            fence_.push_back(scene.box_at(added));
            must_open_ |= !problem_->is_target(fence_.back(), added);
        }
    };
    for (add(square); !pending_.empty();) {
        const Square inside = pending_.back();
        pending_.pop_back();
        meter_->spend(2);
        for (const Direction direction : directions) add(board_->next(inside, direction));
    }
}

}  // namespace puzzlescope::sokoban::solver
