// What all threads of one run share.
#pragma once

#include "core/puzzles/sokoban/solver/shared_problem.h"

namespace puzzlescope::sokoban::solver {

struct Context {
    const Board* board;
    model::Metric metric;
    Techniques techniques;
    SharedProblem forward;
    /// Set up, if the level allows, once a first short search has failed and before any thread is started.
    std::optional<SharedProblem> backward{};
    /// Whether there is only one solved layout and no last walk, so that what a backward search proves holds for the
    /// level.
    bool backward_is_exact = false;

    [[nodiscard]] const Problem& problem(Motion motion) const {
        return motion == Motion::pull && backward ? backward->problem() : forward.problem();
    }
};

/// One thread's deadlock tests in each direction.
class Toolkit {
public:
    Toolkit(Context& context, Meter& meter) : context_(&context), meter_(&meter) {}

    [[nodiscard]] const Context& context() const { return *context_; }
    [[nodiscard]] Meter& meter() const { return *meter_; }

    /// The tests, with whatever tables this thread's work so far has earned.
    Deadlocks& deadlocks(Motion motion) {
        SharedProblem& shared = motion == Motion::push ? context_->forward : *context_->backward;
        std::optional<Deadlocks>& tests = tests_[static_cast<std::size_t>(motion)];
        if (!tests) tests.emplace(shared.problem(), context_->techniques, *meter_);
        if (context_->techniques.box_sets)
            shared.equip(tests->box_tests(), work_[static_cast<std::size_t>(motion)], *meter_);
        return *tests;
    }
    /// Counts work towards the tables for one direction.
    void credit(Motion motion, Work work) { work_[static_cast<std::size_t>(motion)] += work; }

private:
    Context* context_;
    Meter* meter_;
    std::array<std::optional<Deadlocks>, 2> tests_;
    std::array<Work, 2> work_{};
};

}  // namespace puzzlescope::sokoban::solver
