// Finds the robots a first plan. Greedy search either succeeds soon, or has walked into a dead end that the bound does
// not see and would stay there. So it is begun again and again, with other whims and more time.
#pragma once

#include <random>

#include "core/puzzles/robots/solver/push_search.h"

namespace puzzlescope::robots {

/// The pushes that are left, and a little for boxes on squares that it happens to dislike. A layout costs more each
/// time that it comes up, or else it would be tried with the robots in every order.
class Whim {
public:
    Whim(const Rules& rules, const Bound& pushes, std::uint32_t seed) : rules_(&rules), pushes_(pushes) {
        std::minstd_rand random(seed);
        for (std::size_t square = 0; square < rules.grid().size(); ++square) {
            dislikes_.push_back(static_cast<std::uint8_t>(random() % most_dislike));
        }
    }

    Cost operator()(const model::Position& position) {
        const Cost pushes = pushes_(position);
        if (pushes == 0 || pushes == infinite_cost) return pushes;
        visits_.resize(std::max<std::size_t>(visits_.size(), pushes_.last_layout() + 1));
        Cost value = a_push * (pushes + visits_[pushes_.last_layout()]++);
        for (const Square box : rules_->boxes_of(position)) value += dislikes_[box];
        return value;
    }

private:
    // A dislike outweighs one push, but never two.
    static constexpr Cost a_push = 4;
    static constexpr unsigned most_dislike = 7;

    const Rules* rules_;
    Bound pushes_;
    std::vector<std::uint8_t> dislikes_;  ///< By square.
    std::vector<Cost> visits_;            ///< By layout.
};

class Scout {
public:
    Scout(const Rules& rules, const PushDomain& practical, const Bound& pushes, std::uint64_t turn,
          search::Monitor& monitor)
        : rules_(rules), practical_(practical), pushes_(pushes), turn_(turn), monitor_(monitor) {}

    bool take_turn() {
        if (is_exhausted_ || monitor_.best_cost() < infinite_cost) {
            search_.reset();
            return false;
        }
        if (left_ == 0) {
            search_.emplace(practical_, Whim(rules_, pushes_, ++attempts_),
                            search::Settings{.algorithm = search::Algorithm::greedy, .reopen = false}, turn_, monitor_);
            left_ = allowance_;
            allowance_ += allowance_ / 8;
        }
        left_ -= std::min(left_, turn_);
        is_exhausted_ = !search_->take_turn();
        return true;
    }

private:
    const Rules& rules_;
    const PushDomain& practical_;
    const Bound& pushes_;
    std::uint64_t turn_;
    search::Monitor& monitor_;
    std::optional<PushSearch<Whim, search::BestFirstFrontier>> search_;
    std::uint32_t attempts_ = 0;
    /// In expansions: at first, some tens for each push that a box is likely to need.
    std::uint64_t allowance_ = 200 * (1 + rules_.warehouse().box_count());
    std::uint64_t left_ = 0;
    bool is_exhausted_ = false;
};

}  // namespace puzzlescope::robots
