// A stand-in for a Sokoban level, whose search can be stopped at an exact moment on any machine.
#pragma once

#include <atomic>
#include <thread>

#include "core/puzzles/sokoban/solver/solver.h"
#include "tests/support/levels.h"

namespace puzzlescope::test {

/// Sokoban's own solver, whose first plan is held up until the search has been told to stop.
class LateWithItsPlan final : public RulesPuzzle<sokoban::Rules> {
public:
    LateWithItsPlan() : RulesPuzzle(level()) {}

    static sokoban::Level level() { return {{"    #   ", "..  $ $ ", "####   @"}}; }

    void solve(const model::Position& from, model::Metric metric, search::Monitor& monitor) const override {
        search::Monitor own({.threads = 1, .first_plan_only = true});
        const search::Result found = own.run([&] { sokoban::solver::solve(rules(), from, metric, own); });
        held_moves = found.statistics.best_cost;
        try {
            for (;; std::this_thread::yield()) monitor.check();
        } catch (const search::Interrupted&) {
            monitor.offer(found.plan.value_or(Plan()), found.statistics.best_cost);
        }
    }

    [[nodiscard]] const model::Kind& kind() const override { return real->kind(); }
    [[nodiscard]] model::PuzzlePtr starting_at(const model::Position& at) const override {
        return real->starting_at(at);
    }
    [[nodiscard]] std::string write_plan(const model::Position& from, const Plan& plan) const override {
        return real->write_plan(from, plan);
    }
    [[nodiscard]] Plan read_plan(std::string_view text) const override { return real->read_plan(text); }
    [[nodiscard]] std::vector<std::string> picture(const model::Position& at) const override {
        return real->picture(at);
    }
    [[nodiscard]] std::optional<model::Deadlock> find_deadlock(const model::Position& at) const override {
        return real->find_deadlock(at);
    }
    [[nodiscard]] std::unique_ptr<model::SearchSpace> search_space(const model::Position& from, model::Metric metric,
                                                                   std::string_view heuristic,
                                                                   search::Monitor& monitor) const override {
        return real->search_space(from, metric, heuristic, monitor);
    }

    const model::PuzzlePtr real = make(level());
    /// Of the plan that is held up; 0 until then.
    mutable std::atomic<Cost> held_moves = 0;
};

}  // namespace puzzlescope::test
