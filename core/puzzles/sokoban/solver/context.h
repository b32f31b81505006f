// What all threads of one run share.
#pragma once

#include "core/puzzles/sokoban/solver/deadlocks/deadlocks.h"

namespace puzzlescope::sokoban::solver {

struct Context {
    const Board* board;
    model::Metric metric;
    Techniques techniques;
    Problem forward;
    /// Set up, if the level allows, once a first short search has failed and before any thread is started.
    std::optional<Problem> backward{};

    [[nodiscard]] const Problem& problem(Motion motion) const {
        return motion == Motion::pull && backward ? *backward : forward;
    }
};

/// One thread's deadlock tests in each direction.
class Toolkit {
public:
    Toolkit(const Context& context, Meter& meter) : context_(&context), meter_(&meter) {}

    [[nodiscard]] const Context& context() const { return *context_; }
    [[nodiscard]] Meter& meter() const { return *meter_; }

    Deadlocks& deadlocks(Motion motion) {
        std::optional<Deadlocks>& tests = tests_[static_cast<std::size_t>(motion)];
        return tests ? *tests : tests.emplace(context_->problem(motion), context_->techniques, *meter_);
    }

private:
    const Context* context_;
    Meter* meter_;
    std::array<std::optional<Deadlocks>, 2> tests_;
};

}  // namespace puzzlescope::sokoban::solver
