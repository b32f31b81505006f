#include "core/puzzles/robots/domain.h"

#include <numeric>

namespace puzzlescope::robots {

Domain::Domain(const Rules& rules, const State& from)
    : PositionPacker(from.size(), rules.field_range()),
      rules_(&rules),
      count_(rules.robot_count()),
      from_(from),
      start_(from) {
    std::vector<std::size_t> robots(count_);
    std::iota(robots.begin(), robots.end(), 0);
    std::ranges::sort(robots, {}, [&](std::size_t robot) { return from[robot]; });
    std::ranges::copy(robots, by_rank_.begin());
    make_canonical(start_);
}

std::size_t Domain::real_robot(const State& position, std::size_t canonical_robot) const {
    State canonical = position;
    make_canonical(canonical);
    return static_cast<std::size_t>(std::ranges::find(position, canonical[canonical_robot]) - position.begin());
}

Plan Domain::spell_out(const Plan& path) const {
    Plan plan;
    State position = from_;
    for (const Action step : path) {
        plan.push_back(Move{real_robot(position, Move::of(step).robot), Move::of(step).direction}.action());
        rules_->apply(position, plan.back());
    }
    return plan;
}

}  // namespace puzzlescope::robots
