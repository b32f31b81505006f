#include "core/model/replay.h"

#include <stdexcept>

namespace puzzlescope::model {

void Score::add(Effect effect, bool repeats) {
    ++moves;
    pushes += effect == Effect::push ? 1 : 0;
    slides += repeats ? 0 : 1;
}

Cost Score::in(Metric metric) const {
    switch (metric) {
        case Metric::pushes: return pushes;
        case Metric::slides: return slides;
        case Metric::moves: break;
    }
    return moves;
}

Replay replay(const Puzzle& puzzle, Position from, std::span<const Action> plan) {
    Replay result{std::move(from), {}, std::nullopt, false};
    for (std::size_t step = 0; step < plan.size(); ++step) {
        const Effect effect = puzzle.apply(result.end, plan[step]);
        if (effect == Effect::illegal) {
            result.illegal_step = step;
            return result;
        }
        result.score.add(effect, step > 0 && plan[step] == plan[step - 1]);
    }
    result.solves = puzzle.is_goal(result.end);
    return result;
}

bool wins(const Puzzle& puzzle, const Replay& played) {
    return played.solves && played.score.pushes >= puzzle.least_pushes();
}

search::Monitor::Referee referee(const Puzzle& puzzle, Position from, Metric metric) {
    return [&puzzle, from = std::move(from), metric](const Plan& plan, Cost cost) {
        const Replay played = replay(puzzle, from, plan);
        if (played.solves && played.score.in(metric) == cost) return;
        throw std::logic_error("a solver offered a plan that does not replay as claimed; this is a bug in Puzzlescope");
    };
}

}  // namespace puzzlescope::model
