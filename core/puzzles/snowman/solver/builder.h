// A first plan for a large Snowman board, where a search guided by all three balls brings the wrong one home first.
#pragma once

#include "core/puzzles/snowman/solver/push_domain.h"
#include "core/search/strategies.h"

namespace puzzlescope::snowman {

/// Greedy search that looks only at the biggest ball that is not yet in its place.
class Builder {
public:
    Builder(const PushDomain& domain, const PushDistance& distance, std::uint64_t turn, search::Monitor& monitor)
        : turn_(turn), monitor_(monitor) {
        const search::Settings settings{.algorithm = search::Algorithm::greedy, .reopen = false};
        search_.emplace(domain, NextBall{&distance}, settings, monitor, nullptr);
    }

    bool take_turn() {
        if (search_ && (monitor_.best_cost() < infinite_cost || !search_->advance(turn_))) search_.reset();
        return search_.has_value();
    }

private:
    struct NextBall {
        const PushDistance* distance;

        Cost operator()(const Layout& layout) const {
            Cost value = 0;
            for (const Piece ball : balls) {
                const Cost pushes = distance->pushes(layout, ball);
                if (pushes == infinite_cost) return infinite_cost;
                if (value == 0 && pushes > 0) value = (small - ball) * never + pushes;
            }
            return value;
        }
    };

    std::uint64_t turn_;
    search::Monitor& monitor_;
    std::optional<search::BestFirstSearch<PushDomain, NextBall>> search_;
};

}  // namespace puzzlescope::snowman
